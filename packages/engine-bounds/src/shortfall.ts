// What one pool's lack of room costs. By any time, it can have done only so much of the work that is then due.
import { IndexedHeap, sum } from '@shopcrew/primitives';
import { Backlog, wholeWeight } from './backlog.ts';
import type { Claims } from './claims.ts';
import { ROUNDING, SLICES } from './tuning.ts';

/** By how much `work` is more than can be done by `time`. */
function excessAt({ supply, from }: Claims, work: number, time: number): number {
  const end = supply.upTo(time);
  return work - Math.max(0, end - supply.upTo(from)) - Math.floor(ROUNDING * (end + work));
}

/**
 * Weighted tardiness is the sum, over each unit of time, of the weight of the jobs that are overdue in it. Between two due dates
 * the least such weight only falls, so a slice of time counts at that of its last unit. O(n log n).
 */
export function leastLateness(claims: Claims): number {
  const { list, from, supply } = claims;
  const end = supply.after(from, sum(list.map(({ work }) => work)));
  if (!Number.isSafeInteger(end)) return 0;
  const slice = Math.ceil((end - from) / (SLICES.least + SLICES.perJob * list.length));
  const backlog = new Backlog(list);
  let total = 0;
  list.forEach(({ due }, claim) => {
    backlog.add(claim);
    const until = Math.min(list.at(claim + 1)?.due ?? Infinity, supply.after(from, backlog.work));
    for (let time = Math.max(due, from); time < until; time += slice) {
      const next = Math.min(until, time + slice);
      total += (next - time) * backlog.leastWeight(excessAt(claims, backlog.work, next - 1));
    }
  });
  return total;
}

/**
 * The rule of Moore and Hodgson (1968), with jobs that may be cut: take them by due date, and whenever they do not fit, drop the
 * work that has the least weight for its length. O(n log n).
 */
export function leastLateWeight(claims: Claims): number {
  const { list } = claims;
  const kept = new IndexedHeap(list.length);
  const left = list.map(({ work }) => work);
  let load = 0;
  let dropped = 0;
  let lightest = Infinity;
  let least = 0;
  list.forEach(({ work, due, weight }, claim) => {
    kept.set(claim, weight / work);
    load += work;
    lightest = Math.min(lightest, weight);
    for (let excess = excessAt(claims, load, due); excess > 0 && kept.size > 0;) {
      const cut = Math.min(excess, left[kept.top]);
      dropped += cut * kept.topKey;
      least = Math.max(least, lightest);
      excess -= cut;
      load -= cut;
      left[kept.top] -= cut;
      if (left[kept.top] === 0) kept.pop();
    }
  });
  return Math.max(least, wholeWeight(dropped));
}
