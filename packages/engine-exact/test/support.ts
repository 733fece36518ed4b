import { validateShop } from '@shopcrew/core-model';
import {
  ableWorkers,
  completionOf,
  emptySchedule,
  FLOATING,
  indexShop,
  indexWorkforce,
  machinesIn,
  matchPeople,
  runningSteps,
  teamOfWorkers,
  UNASSIGNED,
} from '@shopcrew/core-model/indexed';
import { largest, range } from '@shopcrew/primitives';
import { expect } from 'vitest';

export const RUNS = Number(process.env.RUNS ?? 1);

/** A shop file as the search takes it, with every allocation allowed. `floats` is by person. */
export function questionOf(file, floats = []) {
  const valid = validateShop(file);
  const shop = indexShop(valid);
  const workforce = indexWorkforce(valid);
  const floatsIn = [...teamOfWorkers(workforce.size)].map((team, p) => (floats[p] ? workforce.skills[team] : []));
  const people = {
    workforce,
    floaters: floats.includes(true) ? { floats, floatsIn } : undefined,
    least: range(shop.groupCount).map(() => 0),
    most: range(shop.groupCount).map((group) => machinesIn(shop, group)),
    running: runningSteps(valid),
  };
  return { shop, people };
}

const machinesFor = (shop, op) =>
  shop.machine[op] >= 0
    ? [shop.machine[op]]
    : range(machinesIn(shop, shop.group[op])).map((i) => shop.firstMachine[shop.group[op]] + i);

const mayWork = ({ group, floatsIn }, worker, wanted) =>
  group[worker] === wanted || (group[worker] === FLOATING && floatsIn[worker].includes(wanted));

function randomAllocation(shop, { workforce, floaters, most }, random) {
  const team = teamOfWorkers(workforce.size);
  const staffing = most.map(() => 0);
  const group = team.map((own, worker) => {
    if (floaters?.floats[worker]) return FLOATING;
    const open = workforce.skills[own].filter((each) => staffing[each] < most[each]);
    const empty = open.filter((each) => staffing[each] === 0);
    const wanted = empty.length > 0 ? empty : open;
    const chosen = wanted[random.below(wanted.length)] ?? UNASSIGNED;
    if (chosen >= 0) staffing[chosen]++;
    return chosen;
  });
  return { team, group, staffing, floatsIn: floaters?.floatsIn };
}

/** A plan by a dispatcher that shares no code with the search. Undefined if its random choices leave some work to nobody. */
export function dispatchedPlan(shop, people, random) {
  const allocation = randomAllocation(shop, people, random);
  const machineFree = range(shop.machineCount).map(() => 0);
  const workerFree = [...allocation.team].map(() => 0);
  const finishers = matchPeople(ableWorkers(people.running, people.workforce));
  allocation.onRunning = people.running.map(({ job, remaining }, step) => {
    const machine = machinesFor(shop, shop.firstOperation[job]).find((each) => machineFree[each] === 0);
    machineFree[machine] = workerFree[finishers[step]] = remaining;
    return { machine, worker: finishers[step] };
  });
  if (allocation.onRunning.some(({ machine, worker }) => machine === undefined || worker < 0)) return undefined;

  const schedule = emptySchedule(shop);
  const ready = [...shop.release];
  const next = [...shop.firstOperation].slice(0, -1);
  const waysOf = (op) => {
    if (shop.duration[op] === 0) return [{ op, start: ready[shop.job[op]], machine: 0, worker: -1 }];
    const workers = [...workerFree.keys()].filter((worker) => mayWork(allocation, worker, shop.group[op]));
    return machinesFor(shop, op).flatMap((machine) =>
      workers.map((worker) => {
        const start = Math.max(ready[shop.job[op]], machineFree[machine], workerFree[worker]);
        return { op, start, machine, worker };
      }),
    );
  };
  for (let left = shop.operationCount; left > 0; left--) {
    const ways = next.filter((op, job) => op < shop.firstOperation[job + 1]).flatMap(waysOf);
    if (ways.length === 0) return undefined;
    const soonest = ways.filter(({ start }) => ways.every((other) => start <= other.start));
    const { op, start, machine, worker } = soonest[random.below(soonest.length)];
    [schedule.start[op], schedule.machine[op], schedule.worker[op]] = [start, machine, worker];
    ready[shop.job[op]] = start + shop.duration[op];
    if (worker >= 0) machineFree[machine] = workerFree[worker] = start + shop.duration[op];
    next[shop.job[op]]++;
  }
  schedule.lmax = largest(shop.due.map((due, job) => completionOf(shop, schedule, job) - due));
  return { allocation, schedule };
}

/** Routes hold, everyone works where they may, and no machine or person does two things at once. */
export function expectSound(shop, people, { allocation, schedule }) {
  const { start, machine, worker } = schedule;
  const { skills } = people.workforce;
  const bookings = people.running.map(({ job, group, team, remaining }, step) => {
    const on = allocation.onRunning[step];
    expect(machinesFor(shop, shop.firstOperation[job])).toContain(on.machine);
    expect(skills[allocation.team[on.worker]]).toContain(group);
    expect(allocation.team[on.worker]).toBe(team ?? allocation.team[on.worker]);
    return { ...on, from: 0, to: remaining };
  });
  shop.job.forEach((job, op) => {
    const isFirst = op === shop.firstOperation[job];
    expect(start[op]).toBeGreaterThanOrEqual(isFirst ? shop.release[job] : start[op - 1] + shop.duration[op - 1]);
    if (shop.duration[op] === 0) return;
    expect(machinesFor(shop, op)).toContain(machine[op]);
    expect(skills[allocation.team[worker[op]]]).toContain(shop.group[op]);
    expect(mayWork(allocation, worker[op], shop.group[op])).toBe(true);
    bookings.push({ machine: machine[op], worker: worker[op], from: start[op], to: start[op] + shop.duration[op] });
  });
  const clash = (a, b) => (a.machine === b.machine || a.worker === b.worker) && a.from < b.to && b.from < a.to;
  expect(bookings.filter((a, i) => bookings.slice(0, i).some((b) => clash(a, b)))).toEqual([]);
  expect(schedule.lmax).toBe(largest(shop.due.map((due, job) => completionOf(shop, schedule, job) - due)));
}

/** The learnt clauses, each as its literals. A bound that holds before any decision is a clause of one. */
export function clausesOf({ low, views, values }) {
  const clauses = [...low].map((value, view) => [{ view, value }]);
  for (let at = 0; at < views.length; at += views[at] + 1) {
    clauses.push(range(views[at]).map((i) => ({ view: views[at + 1 + i], value: values[at + 1 + i] })));
  }
  return clauses;
}

/** Those that a solution, whose `values` are by view, does not satisfy. */
export const brokenBy = (values, clauses) =>
  clauses.filter((clause) => clause.every(({ view, value }) => -values[view ^ 1] < value));
