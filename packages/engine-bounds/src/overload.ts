// Whether tasks fit one supply, if they may be split at will. Time is measured in the work that the supply can do, and the
// task that is due first always goes first, which fits them if anything does (Jackson 1955; Horn 1974). O(n log n).
import { IndexedHeap } from '@shopcrew/primitives';
import type { Supply } from './supply.ts';
import { ROUNDING } from './tuning.ts';

/** By task, in order of `opens`. Work is in hundredths. */
export interface Tasks {
  opens: Float64Array;
  closes: Float64Array;
  work: Float64Array;
}

/** The tasks that lie between `from` and `to` have more work than there is capacity for. */
export interface Overload {
  from: number;
  to: number;
  work: number;
  capacity: number;
}

function worstUpTo({ opens, closes, work }: Tasks, supply: Supply, to: number): Overload | undefined {
  const end = supply.upTo(to);
  let worst: Overload | undefined;
  let excess = ROUNDING * end;
  let total = 0;
  for (let task = opens.length - 1; task >= 0; task--) {
    if (closes[task] > to || work[task] === 0) continue;
    total += work[task];
    const capacity = Math.max(0, end - supply.upTo(opens[task]));
    if (total - capacity <= excess) continue;
    excess = total - capacity;
    worst = { from: opens[task], to, work: total, capacity };
  }
  return worst;
}

export function findOverload(tasks: Tasks, supply: Supply): Overload | undefined {
  const { opens, closes } = tasks;
  const left = tasks.work.slice();
  const open = new IndexedHeap(opens.length);
  let now = 0;
  for (let next = 0; next <= opens.length; next++) {
    const until = next < opens.length ? supply.upTo(opens[next]) : Infinity;
    while (open.size > 0 && now < until) {
      const task = open.top;
      const done = Math.min(left[task], until - now);
      if (now + left[task] > supply.upTo(closes[task])) return worstUpTo(tasks, supply, closes[task]);
      now += done;
      left[task] -= done;
      if (left[task] === 0) open.pop();
    }
    now = until;
    if (next < opens.length && left[next] > 0) open.set(next, closes[next]);
  }
  return undefined;
}
