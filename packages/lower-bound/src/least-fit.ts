// A set of items can get at most ∫ min(workers, lanes in which one of its windows is open) dt of work done. That
// capacity grows with L, so the least L at which it covers the set's work is a lower bound. By the max-flow min-cut
// theorem, some set gives the exact bound.
import type { Workload } from './workload.ts';

function membersIn(order: Int32Array, members: Uint8Array): Int32Array {
  const kept = new Int32Array(order.length);
  let size = 0;
  for (let i = 0; i < order.length; i++) if (members[order[i]]) kept[size++] = order[i];
  return kept.subarray(0, size);
}

function workOf(duration: Float64Array, items: Int32Array): number {
  let work = 0;
  for (let i = 0; i < items.length; i++) work += duration[items[i]];
  return work;
}

/** A set of items, in the order in which their windows open, and close. */
interface SortedSet {
  opening: Int32Array;
  closing: Int32Array;
  work: number;
}

function sorted({ byRelease, byDue, duration }: Workload, members: Uint8Array): SortedSet {
  const opening = membersIn(byRelease, members);
  return { opening, closing: membersIn(byDue, members), work: workOf(duration, opening) };
}

function fits(
  { release, due, lane, laneCount }: Workload,
  { opening, closing, work }: SortedSet,
  workers: number,
  lateness: number,
): boolean {
  const openWindows = new Int32Array(laneCount);
  let capacity = 0;
  let openLanes = 0;
  let now = release[opening[0]];
  for (let i = 0, j = 0; j < closing.length;) {
    const closes = due[closing[j]] + lateness;
    const opens = i < opening.length && release[opening[i]] <= closes;
    const time = opens ? release[opening[i]] : closes;
    capacity += Math.min(workers, openLanes) * (time - now);
    now = time;
    if (opens) {
      const l = lane[opening[i++]];
      if (openWindows[l] === 0) openLanes++;
      openWindows[l]++;
    } else {
      const l = lane[closing[j++]];
      openWindows[l]--;
      if (openWindows[l] === 0) openLanes--;
    }
  }
  return capacity >= work;
}

/** Whether the set has more work than room. No window may be empty at `lateness`. */
export function overloads(workload: Workload, members: Uint8Array, workers: number, lateness: number): boolean {
  return !fits(workload, sorted(workload, members), workers, lateness);
}

/** The least L, from `atLeast` up, at which the set fits. No window may be empty at `atLeast`. */
export function leastFit(workload: Workload, members: Uint8Array, workers: number, atLeast: number): number {
  const set = sorted(workload, members);
  let low = atLeast - 1;
  let high = atLeast;
  for (let step = 1; !fits(workload, set, workers, high); step *= 8) {
    low = high;
    high = high + step;
  }
  while (high - low > 1) {
    const middle = low + Math.floor((high - low) / 2);
    if (fits(workload, set, workers, middle)) high = middle;
    else low = middle;
  }
  return high;
}
