// Exhaustive search over who works where and who is on each running step, from the shop file alone.
import { bestSchedule } from './exhaustive.ts';
import { rankBy } from './rankings.ts';

export function groupOfStep({ machineGroups }, { machine, group }) {
  return machineGroups.find(({ id, machines }) => id === group || machines.includes(machine));
}

/** Those who are there, team by team, each with the ids of the groups that they may work in. */
export function presentPeople({ workerGroups }) {
  return workerGroups.flatMap(({ id, size, skills, absent = 0, pinnedTo }) =>
    Array.from({ length: absent === true ? 0 : size - absent }, () => ({
      team: id,
      groups: pinnedTo ? [pinnedTo] : skills,
    })),
  );
}

/** The ids of the groups that have work besides their running steps. */
export function workingGroupIds(shop) {
  const waiting = shop.jobs.flatMap((job) => job.operations).filter(({ status, duration }) => !status && duration > 0);
  return [...new Set(waiting.map((step) => groupOfStep(shop, step).id))];
}

function product(choices) {
  return choices.reduce((partial, own) => partial.flatMap((start) => own.map((each) => [...start, each])), [[]]);
}

/**
 * Every way to keep each person in one group or none, as the `people` of `bestLmax`, such that all work has somebody.
 * `floats` is by person, and `staffing` fixes the numbers of the others by group id.
 */
export function everyAllocation(shop, { floats = [], staffing } = {}) {
  const working = workingGroupIds(shop);
  const choices = presentPeople(shop).map(({ groups }, p) =>
    floats[p] ? [groups] : [...groups.filter((id) => staffing ?? working.includes(id)).map((id) => [id]), []],
  );
  const fits = (people, { id, machines }) => {
    const own = people.filter((groups, p) => !floats[p] && groups[0] === id).length;
    return staffing ? own === staffing[id] : own <= machines.length;
  };
  return product(choices).filter(
    (people) =>
      shop.machineGroups.every((group) => fits(people, group)) && working.every((id) => people.flat().includes(id)),
  );
}

/** Every way to give each running step a machine and a person of its own, as the `holds` of `bestLmax`. */
export function everyHold(shop) {
  const people = presentPeople(shop);
  const running = shop.jobs
    .map(({ operations: [first] }) => first)
    .filter(({ status, duration }) => status && duration > 0);
  const choices = running.map((step) => {
    const { id, machines } = groupOfStep(shop, step);
    const able = [...people.keys()].filter(
      (p) => people[p].groups.includes(id) && (step.worker ?? people[p].team) === people[p].team,
    );
    return product([step.machine ? [step.machine] : machines, able]).map(([machine, person]) => ({
      machine,
      person,
      duration: step.duration,
    }));
  });
  const differ = (holds, key) => new Set(holds.map((hold) => hold[key])).size === holds.length;
  return product(choices).filter((holds) => differ(holds, 'machine') && differ(holds, 'person'));
}

/** The best of the named figures for a tiny shop with its absences, pins and running steps. `[Infinity]` if it has no plan. */
export function bestFigures(shop, names, rules = {}) {
  const jobs = shop.jobs.map((job) => {
    const [first, ...rest] = job.operations;
    return first.status ? { ...job, release: first.duration, operations: rest } : job;
  });
  const tried = new Set();
  const rank = rankBy(jobs, names);
  let best = [Infinity];
  for (const holds of everyHold(shop)) {
    for (const people of everyAllocation(shop, rules)) {
      const busy = (p) => holds.find(({ person }) => person === p)?.duration;
      const kinds = people.map((groups, p) => (groups.length > 0 ? `${groups} ${busy(p)}` : '')).sort();
      const key = `${kinds} ${holds.map(({ machine }) => machine)}`;
      if (!tried.has(key)) best = bestSchedule({ ...shop, jobs }, people, rank, best, holds);
      tried.add(key);
    }
  }
  return best;
}

/** The same for Lmax alone. */
export function optimumOf(shop, rules = {}) {
  return bestFigures(shop, ['lmax'], rules)[0];
}
