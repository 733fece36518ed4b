// What the group bounds say of any workforce. They do not depend on the people, so every question shares them.
import type { Workforce } from '@shopcrew/core-model/indexed';
import type { PreparedShop } from '@shopcrew/engine-classic';
import { psp } from '@shopcrew/feasibility-psp';
import { lbsa } from '@shopcrew/lbsa';

/** Infinity if the workforce cannot staff the shop, and -Infinity if there is no work. */
export function leastBound({ bounds }: PreparedShop, workforce: Workforce): number {
  const result = lbsa(bounds, psp(workforce));
  return result.feasible ? result.bound : Infinity;
}

/** The fewest workers, from `least` up, with which each group reaches `lateness`. Undefined if one cannot with a person at each machine. */
export function needsFor(
  { bounds }: PreparedShop,
  lateness: number,
  least: readonly number[] = [],
): number[] | undefined {
  const needs = bounds.map((bound, group) => {
    let workers = bound ? (least.at(group) ?? 1) : 0;
    while (bound && workers <= bound.machines && !bound.atMost(workers, lateness)) workers++;
    return workers;
  });
  return bounds.some((bound, group) => bound && needs[group] > bound.machines) ? undefined : needs;
}

export function finiteOrNull(bound: number): number | null {
  return Number.isFinite(bound) ? bound : null;
}
