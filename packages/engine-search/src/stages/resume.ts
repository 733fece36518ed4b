// Takes up the plan of a shop that was a little different. Jobs, machines and people are matched by name.
import { type Plan, type ScheduledOperation, workerNames } from '@shopcrew/core-model';
import { FLOATING, UNASSIGNED } from '@shopcrew/core-model/indexed';
import { parseMoment } from '@shopcrew/core-model/time';
import {
  type CompiledProblem,
  EligibleOperators,
  emptySolution,
  NOBODY,
  type Pin,
  type Scored,
  scoredOn,
  type Solution,
} from '@shopcrew/engine-core';
import { range } from '@shopcrew/primitives';
import type { Objective } from '../objective.ts';
import { settleRunning } from '../start/running.ts';

/** The plan as nearly as it can be kept, and its order alone, which is freer to go on from. Either may be missing. */
export interface Resumed {
  kept?: Scored;
  loose?: Scored;
}

/** By operation. A new job has none. */
type Rows = (ScheduledOperation | undefined)[];

function rowsOf({ shop, firstOperation, operationCount }: CompiledProblem, { schedule }: Plan): Rows {
  const jobs = new Map(shop.jobs.map(({ id }, job) => [id, job]));
  const rows: Rows = Array.from({ length: operationCount }, () => undefined);
  const byJob = new Map<number | undefined, ScheduledOperation[]>();
  for (const row of schedule) byJob.set(jobs.get(row.job), [...(byJob.get(jobs.get(row.job)) ?? []), row]);
  for (const [job, own] of byJob) {
    if (job === undefined || own.length !== shop.jobs[job].operations.length) continue;
    for (const row of own) rows[firstOperation[job] + row.operation - 1] = row;
  }
  return rows;
}

/** People stay where the plan has them, as far as there is room. The others go where `fresh` has them. */
function allocationOf(
  problem: CompiledProblem,
  { workers }: Plan,
  fresh: Int32Array,
  { room, keepsStaffing }: Objective,
): Int32Array {
  const groups = new Map<string | null, number>(problem.shop.machineGroups.map(({ id }, group) => [id, group]));
  const places = new Map(workers.map(({ id, machineGroup }) => [id, groups.get(machineGroup)]));
  const staffing = problem.shop.machineGroups.map((_, group) => fresh.filter((own) => own === group).length);
  const left = keepsStaffing ? staffing : (room?.slice() ?? staffing.map(() => Infinity));
  const allocation = fresh.map((own) => (own === FLOATING ? own : UNASSIGNED));
  function seat(person: number, group: number | undefined): void {
    if (allocation[person] !== UNASSIGNED || group === undefined) return;
    if (problem.people[person].skills.includes(group) && left[group]-- > 0) allocation[person] = group;
  }
  workerNames(problem.shop).forEach((name, person) => seat(person, places.get(name)));
  fresh.forEach((own, person) => seat(person, own));
  return keepsStaffing && left.some((seats) => seats > 0) ? fresh : allocation;
}

/** By start, with the running steps first and what is new last. No operation comes before one that it waits for. */
function orderOf(problem: CompiledProblem, rows: Rows): number[] {
  const key = new Float64Array(problem.operationCount);
  const inRouteOrder = problem.jobOrder.flatMap((job) => {
    let time = problem.after[job].reduce(
      (latest, part) => Math.max(latest, key[problem.firstOperation[part + 1] - 1]),
      0,
    );
    return range(problem.firstOperation[job + 1] - problem.firstOperation[job]).map((step) => {
      const op = problem.firstOperation[job] + step;
      const row = rows[op];
      time = problem.isRunning[op] ? -1 : Math.max(time, row?.start ?? Number.MAX_VALUE);
      key[op] = time;
      return op;
    });
  });
  return inRouteOrder.sort((a, b) => key[a] - key[b]);
}

function chooseModes(problem: CompiledProblem, rows: Rows, solution: Solution): void {
  const eligible = new EligibleOperators(problem, solution.allocation);
  problem.modes.forEach((modes, op) => {
    const row = rows[op];
    const open = range(modes.length).filter((mode) => eligible.canDo(op, modes[mode]));
    const onMachine = open.filter((mode) => problem.machines[modes[mode].machine]?.id === row?.machine);
    const ofTeam = onMachine.filter((mode) => problem.shop.workerGroups[modes[mode].team]?.id === row?.workerGroup);
    solution.mode[op] = ofTeam.at(0) ?? onMachine.at(0) ?? open.at(0) ?? 0;
  });
}

/** Each running step keeps its machine and person, if all can. Otherwise they are settled afresh. */
function keepRunning(
  problem: CompiledProblem,
  rows: Rows,
  solution: Solution,
  people: Map<string | null, number>,
): boolean {
  const areKept = problem.running.every(({ op, team }) => {
    const person = people.get(rows[op]?.worker ?? null);
    solution.runner[op] = person ?? NOBODY;
    return person === undefined
      ? rows[op]?.worker === null
      : rows[op]?.start === 0 &&
          [NOBODY, problem.people[person].team].includes(team) &&
          problem.people[person].availability.from(0) === 0;
  });
  return areKept || settleRunning(problem, solution) === undefined;
}

/** The shop's time may have been counted afresh, as after overtime. A piece then keeps its place after its row's start. */
function pinsOf(problem: CompiledProblem, row: ScheduledOperation, people: Map<string | null, number>): Pin[] {
  const moment = parseMoment(row.startsAt ?? '');
  const offset = problem.time.clock && moment !== undefined ? problem.time.clock.toWorking(moment) - row.start : 0;
  return (row.work ?? [row]).map(({ worker, start }) => ({
    person: people.get(worker) ?? NOBODY,
    from: start + offset,
  }));
}

function pinned(problem: CompiledProblem, rows: Rows, loose: Solution, people: Map<string | null, number>): Solution {
  const pins = rows.map((row, op) => {
    const isSettledAfresh = problem.isRunning[op] && (row?.start !== 0 || people.get(row.worker) !== loose.runner[op]);
    return row && !isSettledAfresh ? pinsOf(problem, row, people) : [];
  });
  return { ...loose, pins };
}

/** `fresh` is a workable allocation, with the floaters. It stands in where the plan's own is not. */
export function resume(problem: CompiledProblem, from: Plan, fresh: Int32Array, objective: Objective): Resumed {
  const rows = rowsOf(problem, from);
  const people = new Map<string | null, number>(workerNames(problem.shop).map((name, person) => [name, person]));
  for (const allocation of [allocationOf(problem, from, fresh, objective), fresh]) {
    const solution = emptySolution(problem.operationCount, allocation);
    solution.order.set(orderOf(problem, rows));
    chooseModes(problem, rows, solution);
    const loose = keepRunning(problem, rows, solution, people) && scoredOn(problem, solution);
    if (loose) return { loose, kept: scoredOn(problem, pinned(problem, rows, solution, people)) };
  }
  return {};
}

export function plansOf({ kept, loose }: Resumed): Scored[] {
  return [kept, loose].filter((plan) => plan !== undefined);
}
