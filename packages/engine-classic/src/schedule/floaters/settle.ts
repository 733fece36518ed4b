// Takes out the floaters' moves that gain nothing. A visit is a run of one person's operations in one group. Each visit is
// tried with someone else, and joined to the same person's visit before or after it. A change stays if it spares a move,
// and leaves Lmax, the number of late jobs and their total tardiness no worse.
import { copySchedule, emptySchedule, NO_WORKER, type IndexedSchedule } from '@shopcrew/core-model/indexed';
import { type Budget, orderBy, type Random, range } from '@shopcrew/primitives';
import type { StaffedShop } from '../staffed-shop.ts';
import { FLOATER_MOVES } from '../tuning.ts';
import { confineFloaters } from './confine.ts';
import { canServe, chainsOf, exchangeWork, keepInPlace } from './exchange.ts';

/** Operations in the order in which they are placed, and who does each. */
interface List {
  order: Int32Array;
  worker: Int32Array;
}

interface Timed extends List {
  schedule: IndexedSchedule;
  moves: number;
  lateJobs: number;
  totalLateness: number;
}

/** Places each operation as early as its job, its own machine and its own person allow. */
function timed({ shop, freeAt }: StaffedShop, machine: Int32Array, { order, worker }: List): Timed {
  const start = new Float64Array(order.length);
  const ready = shop.release.slice();
  const machines = freeAt.machines.slice();
  const workers = freeAt.workers.slice();
  const lastGroup = new Int32Array(workers.length).fill(-1);
  let moves = 0;
  for (const op of order) {
    const who = worker[op];
    start[op] = ready[shop.job[op]];
    if (who === NO_WORKER) continue;
    start[op] = Math.max(start[op], machines[machine[op]], workers[who]);
    const end = start[op] + shop.duration[op];
    ready[shop.job[op]] = end;
    machines[machine[op]] = end;
    workers[who] = end;
    if (lastGroup[who] >= 0 && lastGroup[who] !== shop.group[op]) moves++;
    lastGroup[who] = shop.group[op];
  }
  let lmax = -Infinity;
  let lateJobs = 0;
  let totalLateness = 0;
  ready.forEach((end, job) => {
    const lateness = end - shop.due[job];
    lmax = Math.max(lmax, lateness);
    lateJobs += Number(lateness > 0);
    totalLateness += Math.max(0, lateness);
  });
  return { order, worker, schedule: { lmax, start, machine, worker }, moves, lateJobs, totalLateness };
}

function visitsOf({ shop }: StaffedShop, chain: number[]): number[][] {
  const visits: number[][] = [];
  chain.forEach((op, i) => {
    if (i === 0 || shop.group[op] !== shop.group[chain[i - 1]]) visits.push([]);
    visits[visits.length - 1].push(op);
  });
  return visits;
}

/** Moves a visit to just after the operation `to`, which comes before it. What its jobs need first goes along. */
function pulled({ shop }: StaffedShop, order: Int32Array, visit: number[], to: number): Int32Array {
  const first = order.indexOf(to) + 1;
  const last = order.indexOf(visit[visit.length - 1]);
  const moving = new Set(visit);
  const jobs = new Set<number>();
  for (let at = last; at >= first; at--) {
    if (moving.has(order[at])) jobs.add(shop.job[order[at]]);
    else if (jobs.has(shop.job[order[at]])) moving.add(order[at]);
  }
  const result = order.slice();
  result.subarray(first, last + 1).sort((a, b) => Number(moving.has(b)) - Number(moving.has(a)));
  return result;
}

/** The lists in which one visit of the person is done by someone else, or joined to another. */
function* alternatives(
  staffed: StaffedShop,
  { order, worker }: List,
  chains: number[][],
  person: number,
  index: number,
): Generator<List> {
  const { group } = staffed.shop;
  const visits = visitsOf(staffed, chains[person]);
  const visit = visits[index];
  const isHere = (op: number | undefined): boolean => op !== undefined && group[op] === group[visit[0]];
  const earlier = visits.slice(0, index).findLast(([op]) => isHere(op));
  const later = visits.slice(index + 1).find(([op]) => isHere(op));
  if (earlier) yield { order: pulled(staffed, order, visit, earlier[earlier.length - 1]), worker };
  if (later) yield { order: pulled(staffed, order.toReversed(), visit.toReversed(), later[0]).reverse(), worker };

  const past = new Set(order.subarray(0, order.indexOf(visit[0])));
  for (const other of range(chains.length)) {
    if (other === person || !canServe(staffed, other, group[visit[0]])) continue;
    const neighbours = [chains[other].findLast((op) => past.has(op)), chains[other].find((op) => !past.has(op))];
    if (chains[other].length > 0 && !neighbours.some(isHere)) continue;
    const handedOver = worker.slice();
    for (const op of visit) handedOver[op] = other;
    yield { order, worker: handedOver };
  }
}

function isGain(next: Timed, before: Timed): boolean {
  return (
    next.moves < before.moves &&
    next.schedule.lmax <= before.schedule.lmax &&
    next.lateJobs <= before.lateJobs &&
    next.totalLateness <= before.totalLateness
  );
}

/** The list after one change to that visit, if any gains. */
function withoutVisit(
  staffed: StaffedShop,
  best: Timed,
  chains: number[][],
  [person, index]: number[],
  budget: Budget,
): Timed | undefined {
  budget.spent += best.order.length / 2;
  for (const list of alternatives(staffed, best, chains, person, index)) {
    budget.spent += list.order.length / 8;
    const next = timed(staffed, best.schedule.machine, list);
    if (isGain(next, best)) return next;
  }
  return undefined;
}

function settled(staffed: StaffedShop, from: IndexedSchedule, budget: Budget): Timed {
  const exchanged = (schedule: IndexedSchedule): Timed => {
    exchangeWork(staffed, schedule, budget);
    return timed(staffed, schedule.machine, { order: orderBy(schedule.start), worker: schedule.worker });
  };
  const [kept, regrouped] = range(2).map(() => copySchedule(from, emptySchedule(staffed.shop)));
  keepInPlace(staffed, regrouped);
  const [own, other] = [kept, regrouped].map(({ start, machine, worker }) =>
    timed(staffed, machine, { order: orderBy(start), worker }),
  );
  let best = exchanged(other.moves < own.moves ? regrouped : kept);
  for (let before = Infinity; best.moves < before && budget.allows();) {
    before = best.moves;
    let chains = chainsOf(staffed, best.order, best.worker);
    for (const person of range(chains.length)) {
      for (
        let index = 0, visits = visitsOf(staffed, chains[person]).length;
        visits > 1 && index < visits && budget.allows();
        index++
      ) {
        const next = withoutVisit(staffed, best, chains, [person, index], budget);
        if (!next) continue;
        best = next;
        chains = chainsOf(staffed, best.order, best.worker);
        visits = visitsOf(staffed, chains[person]).length;
      }
    }
    best = exchanged(best.schedule);
  }
  return best;
}

/** Returns a schedule that is no worse in Lmax or in its late jobs, with as few moves as the budget finds. */
export function settleFloaters(
  staffed: StaffedShop,
  from: IndexedSchedule,
  budget: Budget,
  random: Random,
): IndexedSchedule {
  const free = budget.lend(FLOATER_MOVES.settleShare * budget.total, (part) => settled(staffed, from, part));
  if (free.moves < 2 || !budget.allows()) return free.schedule;
  const confined = budget.lend(FLOATER_MOVES.confineShare * budget.total, (part) =>
    confineFloaters(staffed, free.schedule, part, random),
  );
  const other = confined && settled(staffed, confined, budget);
  return (other && isGain(other, free) ? other : free).schedule;
}
