import { sum } from '@shopcrew/primitives';

/** From, and up to but not including to. */
export type Span = [from: number, to: number];

export function lengthOf(spans: readonly Span[]): number {
  return sum(spans.map(([from, to]) => to - from));
}

/** How much of `span` lies in `spans`, which are apart. */
export function overlap(spans: readonly Span[], [from, to]: Span): number {
  return sum(spans.map(([start, end]) => Math.max(0, Math.min(end, to) - Math.max(start, from))));
}

/** The parts of `span` that lie in none of `spans`, which ascend by their starts. */
export function without([from, to]: Span, spans: readonly Span[]): Span[] {
  const left: Span[] = [];
  let now = from;
  for (const [start, end] of spans) {
    if (start >= to) break;
    if (start > now) left.push([now, start]);
    now = Math.max(now, end);
  }
  return now < to ? [...left, [now, to]] : left;
}

/** Ascending and apart. Spans with no more than `gap` between them become one. */
export function merged(spans: readonly Span[], gap = 0): Span[] {
  const joined: Span[] = [];
  for (const [from, to] of spans.toSorted((a, b) => a[0] - b[0])) {
    const last = joined.at(-1);
    if (last && from <= last[1] + gap) last[1] = Math.max(last[1], to);
    else joined.push([from, to]);
  }
  return joined;
}
