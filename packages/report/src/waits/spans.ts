// Sets of time, as spans that are ascending and apart.
import { firstAtLeast } from '@shopcrew/primitives';

export type Span = [from: number, to: number];

/** Gives how much of some set of time lies before a moment. */
export type Meter = (time: number) => number;

/** Collects spans in any order, which may overlap. It makes no object for each, since a plan may have millions. */
export class SpanPile {
  readonly #starts: number[] = [];
  readonly #ends: number[] = [];

  add(from: number, to: number): void {
    if (from >= to) return;
    this.#starts.push(from);
    this.#ends.push(to);
  }

  /** With the starts and the ends each in order, all spans are over wherever the i-th end comes before the next start. */
  union(): Span[] {
    const starts = new Float64Array(this.#starts).sort();
    const ends = new Float64Array(this.#ends).sort();
    const merged: Span[] = [];
    for (let first = 0, i = 0; i < ends.length; i++) {
      if (i + 1 < ends.length && starts[i + 1] <= ends[i]) continue;
      merged.push([starts[first], ends[i]]);
      first = i + 1;
    }
    return merged;
  }
}

/** Each list may be in any order, and its spans may overlap. */
export function unionOfAll(lists: Iterable<Span[]>): Span[] {
  const pile = new SpanPile();
  for (const spans of lists) for (const span of spans) pile.add(span[0], span[1]);
  return pile.union();
}

export function union(spans: Span[]): Span[] {
  return unionOfAll([spans]);
}

export function without(spans: Span[], holes: Span[]): Span[] {
  const left: Span[] = [];
  let hole = 0;
  for (const span of spans) {
    let from = span[0];
    const end = span[1];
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

/** The spans that reach into `window`, whole. It finds them by a binary search. */
export function within<T extends [...Span, ...unknown[]]>(spans: T[], [from, to]: Span): T[] {
  let first = 0;
  for (let last = spans.length; first < last;) {
    const middle = (first + last) >> 1;
    if (spans[middle][1] > from) last = middle;
    else first = middle + 1;
  }
  let end = first;
  while (from < to && end < spans.length && spans[end][0] < to) end++;
  return spans.slice(first, end);
}

/** Measures the time that is in the spans, and that `inner` counts too. Each reading is a binary search. */
export function meterOf(spans: Span[], inner: Meter = (time) => time): Meter {
  const starts = new Float64Array(spans.length);
  const ends = new Float64Array(spans.length);
  // By span: the time in those before it, and what `inner` reads at its start.
  const before = new Float64Array(spans.length + 1);
  const innerAtStart = new Float64Array(spans.length);
  spans.forEach((span, i) => {
    starts[i] = span[0];
    ends[i] = span[1];
    innerAtStart[i] = inner(span[0]);
    before[i + 1] = before[i] + inner(span[1]) - innerAtStart[i];
  });
  return (time) => {
    const last = firstAtLeast(starts, time) - 1;
    if (last < 0) return 0;
    return time >= ends[last] ? before[last + 1] : before[last] + inner(time) - innerAtStart[last];
  };
}
