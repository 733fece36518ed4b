// Sets of time, as spans that are ascending and apart.
import { firstAtLeast } from '@shopcrew/primitives';

export type Span = [from: number, to: number];

/** Gives how much of some set of time lies before a moment. */
export type Meter = (time: number) => number;

/** The spans may be in any order, and may overlap. */
export function union(spans: Span[]): Span[] {
  const merged: Span[] = [];
  for (const [from, to] of spans.filter((span) => span[0] < span[1]).sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last && from <= last[1]) last[1] = Math.max(last[1], to);
    else merged.push([from, to]);
  }
  return merged;
}

export function without(spans: Span[], holes: Span[]): Span[] {
  const left: Span[] = [];
  let hole = 0;
  for (const [start, end] of spans) {
    let from = start;
    for (; hole < holes.length && holes[hole][0] < end; hole++) {
      if (holes[hole][0] > from) left.push([from, holes[hole][0]]);
      from = Math.max(from, holes[hole][1]);
      // It reaches into the next span.
      if (holes[hole][1] > end) break;
    }
    if (from < end) left.push([from, end]);
  }
  return left;
}

export function overlap(spans: Span[], others: Span[]): Span[] {
  return without(spans, without(spans, others));
}

/** Measures the time that is in the spans, and that `inner` counts too. Each reading is a binary search. */
export function meterOf(spans: Span[], inner: Meter = (time) => time): Meter {
  const starts = spans.map(([from]) => from);
  const before = [0];
  spans.forEach(([from, to], i) => before.push(before[i] + inner(to) - inner(from)));
  return (time) => {
    const last = firstAtLeast(starts, time) - 1;
    if (last < 0) return 0;
    const [from, to] = spans[last];
    return time >= to ? before[last + 1] : before[last] + inner(time) - inner(from);
  };
}
