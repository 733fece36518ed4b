// Takes up the plan of a shop that was a little different. Jobs, machines and people are matched by name.
import { type Plan, type ScheduledOperation, workerNames } from '@shopcrew/core-model';
import { FLOATING, UNASSIGNED } from '@shopcrew/core-model/indexed';
import { parseMoment } from '@shopcrew/core-model/time';
import {
  BEST_MODE,
  choicesOf,
  type CompiledProblem,
  NOBODY,
  orderByTime,
  periodsOf,
  type Pin,
  type Posts,
  Roster,
  type Scored,
  scoredOn,
  type Wish,
} from '@shopcrew/engine-core';
import { firstAtLeast, range } from '@shopcrew/primitives';
import { type Objective, postsOf } from '../objective.ts';
import { settleRunning } from '../start/running.ts';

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

function modesOf(problem: CompiledProblem, rows: Rows, posts: Posts): Int32Array {
  const roster = new Roster(problem, posts);
  return Int32Array.from(problem.modes, (modes, op) => {
    const row = rows[op];
    const open = range(modes.length).filter((mode) => roster.canDo(op, modes[mode]));
    const onMachine = open.filter((mode) => problem.machines[modes[mode].machine]?.id === row?.machine);
    const ofTeam = onMachine.filter((mode) => problem.shop.workerGroups[modes[mode].team]?.id === row?.workerGroup);
    return ofTeam.at(0) ?? onMachine.at(0) ?? (problem.isRunning[op] ? 0 : BEST_MODE);
  });
}

/** The shop's time may have been counted afresh, as after overtime. A piece then keeps its place after its row's start. */
function wishOf(problem: CompiledProblem, row: ScheduledOperation, people: Map<string | null, number>): Wish {
  const moment = parseMoment(row.startsAt ?? '');
  const offset = problem.time.clock && moment !== undefined ? problem.time.clock.toWorking(moment) - row.start : 0;
  const pinsOf = (wanted: string): Pin[] =>
    (row.work ?? [{ ...row, kind: 'run' }])
      .filter(({ kind }) => kind === wanted)
      .map(({ worker, start }) => ({ person: people.get(worker) ?? NOBODY, from: start + offset }));
  return {
    notBefore: row.end > row.start && row.machine ? row.start + offset : 0,
    setters: pinsOf('changeover'),
    runners: pinsOf('run'),
  };
}

/** Each person has the stations of the plan, as far as they are still trained for them. */
function stationsOf(
  problem: CompiledProblem,
  { stations = [] }: Plan,
  posts: Posts,
  people: Map<string | null, number>,
): Posts {
  const groups = new Map(problem.shop.machineGroups.map(({ id }, group) => [id, group]));
  for (const { worker, machineGroup, from } of posts.stations ? stations : []) {
    const person = people.get(worker) ?? NOBODY;
    const group = groups.get(machineGroup) ?? UNASSIGNED;
    if (person === NOBODY || posts.allocation[person] === FLOATING || !problem.people[person].skills.includes(group)) {
      continue;
    }
    posts.stations?.[person].fill(group, firstAtLeast(periodsOf(problem)[person], from));
  }
  return posts;
}

/**
 * The plan as nearly as it can be kept, and then its order alone, which is freer to go on from. Either may be missing. `fresh` is a
 * workable allocation, with the floaters. It stands in where the plan's own is not.
 */
export function resume(problem: CompiledProblem, from: Plan, fresh: Int32Array, objective: Objective): Scored[] {
  const rows = rowsOf(problem, from);
  const people = new Map<string | null, number>(workerNames(problem.shop).map((name, person) => [name, person]));
  const order = orderByTime(
    problem,
    rows.map((row) => row?.start ?? Number.MAX_VALUE),
  );
  const wishes = rows.map((row) => row && wishOf(problem, row, people));
  const own = postsOf(problem, allocationOf(problem, from, fresh, objective), objective);
  for (const posts of [stationsOf(problem, from, own, people), postsOf(problem, fresh, objective)]) {
    const mode = modesOf(problem, rows, posts);
    const settled = { ...posts, mode: mode.slice(), wishes: [] };
    if (settleRunning(problem, settled) !== undefined) continue;
    const afresh = wishes.map((wish, op) => (problem.isRunning[op] ? settled.wishes[op] : wish));
    const kept =
      scoredOn(problem, { ...posts, mode, wishes, order }) ?? scoredOn(problem, { ...settled, wishes: afresh, order });
    const loose = scoredOn(problem, { ...(kept ? choicesOf(problem, kept.solution) : settled), order });
    const plans = [kept, loose].filter((plan) => plan !== undefined);
    if (plans.length > 0) return plans;
  }
  return [];
}
