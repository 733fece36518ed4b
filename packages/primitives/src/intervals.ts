// Sets of time, as lists of intervals. Each list is ascending and apart, unless its function says otherwise.
import { firstAtLeast, sum } from './numbers.ts';

/** From, and up to but not including to. */
export type Interval = [from: number, to: number];

/** Gives how much of some set of time lies before a moment. */
export type Meter = (time: number) => number;

/** Collects intervals in any order, which may overlap. It makes no object for each, since a plan may have millions. */
export class IntervalPile {
  readonly #starts: number[] = [];
  readonly #ends: number[] = [];

  add(from: number, to: number): void {
    if (from >= to) return;
    this.#starts.push(from);
    this.#ends.push(to);
  }

  /** With the starts and the ends each in order, all intervals are over wherever the i-th end comes before the next start. */
  union(): Interval[] {
    const starts = new Float64Array(this.#starts).sort();
    const ends = new Float64Array(this.#ends).sort();
    const merged: Interval[] = [];
    for (let first = 0, i = 0; i < ends.length; i++) {
      if (i + 1 < ends.length && starts[i + 1] <= ends[i]) continue;
      merged.push([starts[first], ends[i]]);
      first = i + 1;
    }
    return merged;
  }
}

/** Each list may be in any order, and its intervals may overlap. */
export function unionOfAll(lists: Iterable<Interval[]>): Interval[] {
  const pile = new IntervalPile();
  for (const intervals of lists) for (const interval of intervals) pile.add(interval[0], interval[1]);
  return pile.union();
}

/** Of intervals in any order. Those with no more than `gap` between them become one. */
export function union(intervals: readonly Interval[], gap = 0): Interval[] {
  const merged: Interval[] = [];
  for (const [from, to] of intervals.filter((each) => each[0] < each[1]).sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && from <= last[1] + gap) last[1] = Math.max(last[1], to);
    else merged.push([from, to]);
  }
  return merged;
}

/** The sum of their lengths, counting only what lies from `from` to `to`. They may be in any order. */
export function lengthOf(intervals: readonly Interval[], [from, to]: Interval = [-Infinity, Infinity]): number {
  return sum(intervals.map(([start, end]) => Math.max(0, Math.min(end, to) - Math.max(start, from))));
}

export function without(intervals: Interval[], holes: Interval[]): Interval[] {
  const left: Interval[] = [];
  let hole = 0;
  for (const interval of intervals) {
    let from = interval[0];
    const end = interval[1];
    for (; hole < holes.length && holes[hole][0] < end; hole++) {
      if (holes[hole][0] > from) left.push([from, holes[hole][0]]);
      from = Math.max(from, holes[hole][1]);
      // It reaches into the next interval.
      if (holes[hole][1] > end) break;
    }
    if (from < end) left.push([from, end]);
  }
  return left;
}

export function intersection(intervals: Interval[], others: Interval[]): Interval[] {
  return without(intervals, without(intervals, others));
}

/** The intervals that reach into `window`, whole. It finds them by a binary search. */
export function within<T extends [...Interval, ...unknown[]]>(intervals: T[], [from, to]: Interval): T[] {
  let first = 0;
  for (let last = intervals.length; first < last;) {
    const middle = (first + last) >> 1;
    if (intervals[middle][1] > from) last = middle;
    else first = middle + 1;
  }
  let end = first;
  while (from < to && end < intervals.length && intervals[end][0] < to) end++;
  return intervals.slice(first, end);
}

/** Measures the time that is in the intervals, and that `inner` counts too. Each reading is a binary search. */
export function meterOf(intervals: Interval[], inner: Meter = (time) => time): Meter {
  const starts = new Float64Array(intervals.length);
  const ends = new Float64Array(intervals.length);
  // By interval: the time in those before it, and what `inner` reads at its start.
  const before = new Float64Array(intervals.length + 1);
  const innerAtStart = new Float64Array(intervals.length);
  intervals.forEach((interval, i) => {
    starts[i] = interval[0];
    ends[i] = interval[1];
    innerAtStart[i] = inner(interval[0]);
    before[i + 1] = before[i] + inner(interval[1]) - innerAtStart[i];
  });
  return (time) => {
    const last = firstAtLeast(starts, time) - 1;
    if (last < 0) return 0;
    return time >= ends[last] ? before[last + 1] : before[last] + inner(time) - innerAtStart[last];
  };
}
