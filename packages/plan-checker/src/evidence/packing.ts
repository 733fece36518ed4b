// The heaviest choice of sets of machines of which no two share one. That is a hard problem, so the search has a limit.
import { sum } from '@shopcrew/primitives';

export interface WeightedSet {
  machines: string[];
  weight: number;
}

/** A figure that is known to lie between these two. */
export interface Range {
  least: number;
  most: number;
}

/** No choice weighs more: each set's weight is spread over its machines, and each machine keeps its largest share. */
function ceilingOf(sets: WeightedSet[]): number {
  const shares = new Map<string, number>();
  for (const { machines, weight } of sets) {
    const share = Math.ceil(weight / machines.length);
    for (const machine of machines) shares.set(machine, Math.max(share, shares.get(machine) ?? 0));
  }
  return sum([...shares.values()]);
}

/** The weights are whole. The range is one figure unless the search was cut short, after looking at `mostLooks` sets. */
export function heaviestPacking(given: WeightedSet[], mostLooks: number): Range {
  const all = given.toSorted((a, b) => b.weight * a.machines.length - a.weight * b.machines.length);
  const taken = new Set<string>();
  let best = 0;
  for (const { machines, weight } of all) {
    if (machines.some((machine) => taken.has(machine))) continue;
    for (const machine of machines) taken.add(machine);
    best += weight;
  }

  let looks = 0;
  function search(open: WeightedSet[], weight: number): void {
    best = Math.max(best, weight);
    for (let rest = open; looks < mostLooks && weight + ceilingOf(rest) > best;) {
      const [first] = rest;
      looks += rest.length;
      rest = rest.slice(1);
      const apart = rest.filter(({ machines }) => !machines.some((machine) => first.machines.includes(machine)));
      search(apart, weight + first.weight);
      // A set that is in nobody's way is always taken.
      if (apart.length === rest.length) return;
    }
  }
  search(all, 0);
  return { least: best, most: looks >= mostLooks ? ceilingOf(all) : best };
}
