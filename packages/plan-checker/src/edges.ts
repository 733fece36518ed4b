import { firstAtLeast } from '@shopcrew/primitives';

/** Periods of whole times as from, to, from, to and so on, ascending and apart. */
export type Edges = number[];

export function edgesOf(periods: { from: number; to: number }[]): Edges {
  const edges: Edges = [];
  for (const { from, to } of periods.filter((each) => each.from < each.to).sort((a, b) => a.from - b.from)) {
    const last = edges.length - 1;
    if (last > 0 && from <= edges[last]) edges[last] = Math.max(edges[last], to);
    else edges.push(from, to);
  }
  return edges;
}

/** The position of the last of the ascending whole `values` that is at most `value`, or -1. */
export function lastUpTo(values: number[], value: number): number {
  return firstAtLeast(values, Math.floor(value) + 1) - 1;
}

export function isWithin(edges: Edges, time: number): boolean {
  return lastUpTo(edges, time) % 2 === 0;
}

export function ascending(values: number[]): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}
