import type { Shop } from '@shopcrew/core-model';
import { indexShop, indexWorkforce, type Workforce } from '@shopcrew/core-model/indexed';
import { psp } from '@shopcrew/feasibility-psp';
import { lbsa } from '@shopcrew/lbsa';
import { type GroupBounds, groupBounds } from '@shopcrew/lower-bound';

/** A valid shop with its group bounds. They do not depend on the workforce, so every question about people shares them. */
export interface Basis {
  shop: Shop;
  workforce: Workforce;
  bounds: GroupBounds;
}

export function basisOf(shop: Shop, shouldStop?: () => boolean): Basis {
  return { shop, workforce: indexWorkforce(shop), bounds: groupBounds(indexShop(shop), { shouldStop }) };
}

/** Whether every bound that was asked for so far is the exact one. */
export function isExact({ bounds }: Basis): boolean {
  return bounds.every((bound) => !bound?.cutShort);
}

/** Infinity if the workforce cannot staff the shop, and -Infinity if there is no work. */
export function leastBound({ bounds }: Basis, workforce: Workforce): number {
  const result = lbsa(bounds, psp(workforce));
  return result.feasible ? result.bound : Infinity;
}

/** The fewest workers, from `least` up, with which each group reaches `lateness`. Undefined if one cannot with a person at each machine. */
export function needsFor({ bounds }: Basis, lateness: number, least: readonly number[] = []): number[] | undefined {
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
