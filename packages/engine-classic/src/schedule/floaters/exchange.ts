// Spares floaters moves by changing only who does what: every operation keeps its time and its machine.
import { floaterClasses, NO_WORKER, type IndexedSchedule } from '@shopcrew/core-model/indexed';
import { type Budget, orderBy } from '@shopcrew/primitives';
import type { StaffedShop } from '../staffed-shop.ts';
import { FLOATER_MOVES } from '../tuning.ts';

/** By worker: their operations in order of time. */
export function chainsOf({ allocation }: StaffedShop, order: Int32Array, worker: Int32Array): number[][] {
  const chains = Array.from(allocation.group, (): number[] => []);
  for (const op of order) if (worker[op] !== NO_WORKER) chains[worker[op]].push(op);
  return chains;
}

export function canServe({ allocation }: StaffedShop, worker: number, group: number): boolean {
  return allocation.group[worker] === group || (allocation.floatsIn?.[worker].includes(group) ?? false);
}

/** Among floaters who serve the same groups, gives each operation to one who is there already, or else has waited longest. */
export function keepInPlace(staffed: StaffedShop, { start, worker }: IndexedSchedule): void {
  const { shop, allocation } = staffed;
  const peers = new Map(floaterClasses(allocation).flatMap(({ workers }) => workers.map((each) => [each, workers])));
  const freeAt = staffed.freeAt.workers.slice();
  const lastGroup = new Int32Array(freeAt.length).fill(-1);
  for (const op of orderBy(start)) {
    const free = peers.get(worker[op])?.filter((each) => freeAt[each] <= start[op]);
    if (!free) continue;
    worker[op] =
      free.find((each) => lastGroup[each] === shop.group[op]) ?? free.reduce((a, b) => (freeAt[b] < freeAt[a] ? b : a));
    freeAt[worker[op]] = start[op] + shop.duration[op];
    lastGroup[worker[op]] = shop.group[op];
  }
}

class Exchange {
  readonly chains: number[][];
  readonly #staffed: StaffedShop;
  readonly #schedule: IndexedSchedule;

  constructor(staffed: StaffedShop, schedule: IndexedSchedule) {
    this.#staffed = staffed;
    this.#schedule = schedule;
    this.chains = chainsOf(staffed, orderBy(schedule.start), schedule.worker);
  }

  /** Has `p`, from position `i` of their chain, and `q` exchange a stretch of work, if some stretch spares a move. */
  try(p: number, i: number, q: number): boolean {
    const ours = this.chains[p];
    const theirs = this.chains[q];
    let m = 0;
    for (let high = theirs.length; m < high;) {
      const middle = (m + high) >> 1;
      if (this.#startOf(q, middle) < this.#endOf(p, i - 1)) m = middle + 1;
      else high = middle;
    }
    if (this.#endOf(q, m - 1) > this.#startOf(p, i)) return false;
    for (let j = i, k = m; j + k - i - m < FLOATER_MOVES.longestExchange && (j < ours.length || k < theirs.length);) {
      const isOurs = this.#startOf(p, j) <= this.#startOf(q, k);
      const op = isOurs ? ours[j++] : theirs[k++];
      if (!canServe(this.#staffed, isOurs ? q : p, this.#staffed.shop.group[op])) return false;
      const fits =
        (j === i || this.#endOf(p, j - 1) <= this.#startOf(q, k)) &&
        (k === m || this.#endOf(q, k - 1) <= this.#startOf(p, j));
      if (!fits) continue;
      const before = this.#joints(ours, i, j, ours, i, j) + this.#joints(theirs, m, k, theirs, m, k);
      if (this.#joints(ours, i, j, theirs, m, k) + this.#joints(theirs, m, k, ours, i, j) >= before) continue;
      const given = ours.splice(i, j - i, ...theirs.slice(m, k));
      for (const op of theirs.splice(m, k - m, ...given)) this.#schedule.worker[op] = p;
      for (const op of given) this.#schedule.worker[op] = q;
      return true;
    }
    return false;
  }

  #startOf(worker: number, at: number): number {
    return at < this.chains[worker].length ? this.#schedule.start[this.chains[worker][at]] : Infinity;
  }

  #endOf(worker: number, at: number): number {
    if (at < 0) return this.#staffed.freeAt.workers[worker];
    return this.#startOf(worker, at) + this.#staffed.shop.duration[this.chains[worker][at]];
  }

  /** The moves at the ends of `inner[from..to)`, when it stands in the place of `outer[first..end)`. */
  #joints(outer: number[], first: number, end: number, inner: number[], from: number, to: number): number {
    const { group } = this.#staffed.shop;
    const move = (a: number, b: number): number => Number(a >= 0 && b >= 0 && group[a] !== group[b]);
    const before = first > 0 ? outer[first - 1] : -1;
    const after = end < outer.length ? outer[end] : -1;
    return from === to ? move(before, after) : move(before, inner[from]) + move(inner[to - 1], after);
  }
}

/** Changes `schedule.worker` until no exchange between two people spares a move. */
export function exchangeWork(staffed: StaffedShop, schedule: IndexedSchedule, budget: Budget): void {
  const { group } = staffed.shop;
  const exchange = new Exchange(staffed, schedule);
  const { chains } = exchange;
  for (let gained = true; gained;) {
    gained = false;
    for (const [p, chain] of chains.entries()) {
      for (let i = 0; i < chain.length && budget.allows(); i++) {
        if (i > 0 && group[chain[i]] === group[chain[i - 1]]) continue;
        budget.spent += chains.length / 4;
        if (chains.some((_, q) => q !== p && canServe(staffed, q, group[chain[i]]) && exchange.try(p, i, q))) {
          gained = true;
        }
      }
    }
  }
}
