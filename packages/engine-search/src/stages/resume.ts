// Takes up the plan of a shop that was a little different. Jobs, machines and people are matched by name.
import { type Plan, type ScheduledOperation, workerNames } from '@shopcrew/core-model';
import { FLOATING, UNASSIGNED } from '@shopcrew/core-model/indexed';
import { parseMoment } from '@shopcrew/core-model/time';
import {
  Crews,
  emptySolution,
  type Floor,
  NOBODY,
  type Pin,
  type Scored,
  scoredOn,
  type Solution,
} from '@shopcrew/engine-core';
import { range } from '@shopcrew/primitives';
import type { Aim } from '../objective.ts';
import { settleRunning } from '../start/running.ts';

/** The plan as nearly as it can be kept, and its order alone, which is freer to go on from. Either may be missing. */
export interface Resumed {
  kept?: Scored;
  loose?: Scored;
}

/** By operation. A new job has none. */
type Rows = (ScheduledOperation | undefined)[];

function rowsOf({ shop, firstOperation, operationCount }: Floor, { schedule }: Plan): Rows {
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
function allocationOf(floor: Floor, { workers }: Plan, fresh: Int32Array, { room, keepsStaffing }: Aim): Int32Array {
  const groups = new Map<string | null, number>(floor.shop.machineGroups.map(({ id }, group) => [id, group]));
  const places = new Map(workers.map(({ id, machineGroup }) => [id, groups.get(machineGroup)]));
  const staffing = floor.shop.machineGroups.map((_, group) => fresh.filter((own) => own === group).length);
  const left = keepsStaffing ? staffing : (room?.slice() ?? staffing.map(() => Infinity));
  const allocation = fresh.map((own) => (own === FLOATING ? own : UNASSIGNED));
  function seat(person: number, group: number | undefined): void {
    if (allocation[person] !== UNASSIGNED || group === undefined) return;
    if (floor.people[person].skills.includes(group) && left[group]-- > 0) allocation[person] = group;
  }
  workerNames(floor.shop).forEach((name, person) => seat(person, places.get(name)));
  fresh.forEach((own, person) => seat(person, own));
  return keepsStaffing && left.some((seats) => seats > 0) ? fresh : allocation;
}

/** By start, with the running steps first and what is new last. No operation comes before one that it waits for. */
function orderOf(floor: Floor, rows: Rows): number[] {
  const key = new Float64Array(floor.operationCount);
  const inRouteOrder = floor.jobOrder.flatMap((job) => {
    let time = floor.after[job].reduce((latest, part) => Math.max(latest, key[floor.firstOperation[part + 1] - 1]), 0);
    return range(floor.firstOperation[job + 1] - floor.firstOperation[job]).map((step) => {
      const op = floor.firstOperation[job] + step;
      const row = rows[op];
      time = floor.isRunning[op] ? -1 : Math.max(time, row?.start ?? Number.MAX_VALUE);
      key[op] = time;
      return op;
    });
  });
  return inRouteOrder.sort((a, b) => key[a] - key[b]);
}

function chooseWays(floor: Floor, rows: Rows, solution: Solution): void {
  const crews = new Crews(floor, solution.allocation);
  floor.ways.forEach((ways, op) => {
    const row = rows[op];
    const open = range(ways.length).filter((way) => crews.canDo(op, ways[way]));
    const onMachine = open.filter((way) => floor.machines[ways[way].machine]?.id === row?.machine);
    const ofTeam = onMachine.filter((way) => floor.shop.workerGroups[ways[way].team]?.id === row?.workerGroup);
    solution.way[op] = ofTeam.at(0) ?? onMachine.at(0) ?? open.at(0) ?? 0;
  });
}

/** Each running step keeps its machine and person, if all can. Otherwise they are settled afresh. */
function keepRunning(floor: Floor, rows: Rows, solution: Solution, people: Map<string | null, number>): boolean {
  const areKept = floor.running.every(({ op, team }) => {
    const person = people.get(rows[op]?.worker ?? null);
    solution.runner[op] = person ?? NOBODY;
    return person === undefined
      ? rows[op]?.worker === null
      : rows[op]?.start === 0 &&
          [NOBODY, floor.people[person].team].includes(team) &&
          floor.people[person].presence.from(0) === 0;
  });
  return areKept || settleRunning(floor, solution) === undefined;
}

/** The shop's time may have been counted afresh, as after overtime. A piece then keeps its place after its row's start. */
function pinsOf(floor: Floor, row: ScheduledOperation, people: Map<string | null, number>): Pin[] {
  const moment = parseMoment(row.startsAt ?? '');
  const offset = floor.time.clock && moment !== undefined ? floor.time.clock.toWorking(moment) - row.start : 0;
  return (row.work ?? [row]).map(({ worker, start }) => ({
    person: people.get(worker) ?? NOBODY,
    from: start + offset,
  }));
}

function pinned(floor: Floor, rows: Rows, loose: Solution, people: Map<string | null, number>): Solution {
  const pins = rows.map((row, op) => {
    const isSettledAfresh = floor.isRunning[op] && (row?.start !== 0 || people.get(row.worker) !== loose.runner[op]);
    return row && !isSettledAfresh ? pinsOf(floor, row, people) : [];
  });
  return { ...loose, pins };
}

/** `fresh` is a workable allocation, with the floaters. It stands in where the plan's own is not. */
export function resume(floor: Floor, from: Plan, fresh: Int32Array, aim: Aim): Resumed {
  const rows = rowsOf(floor, from);
  const people = new Map<string | null, number>(workerNames(floor.shop).map((name, person) => [name, person]));
  for (const allocation of [allocationOf(floor, from, fresh, aim), fresh]) {
    const solution = emptySolution(floor.operationCount, allocation);
    solution.order.set(orderOf(floor, rows));
    chooseWays(floor, rows, solution);
    const loose = keepRunning(floor, rows, solution, people) && scoredOn(floor, solution);
    if (loose) return { loose, kept: scoredOn(floor, pinned(floor, rows, solution, people)) };
  }
  return {};
}

export function plansOf({ kept, loose }: Resumed): Scored[] {
  return [kept, loose].filter((plan) => plan !== undefined);
}
