import { isPlain, type Shop } from '@shopcrew/core-model';
import { prepareShop, requireExact } from '@shopcrew/engine-classic';
import type { AvoidablePart } from '@shopcrew/engine-core';
import { boundsByGroup } from '@shopcrew/engine-search';
import { range } from '@shopcrew/primitives';

export interface BoundsResult {
  /**
   * By machine group: its bound with 1, 2, … workers, up to one for each machine. Null without work. In a real shop they are
   * the most who are at work there at once, of those who are trained for it.
   */
  bounds: Record<string, number[] | null>;
  /** Only if some job is late whatever one does. */
  avoidable?: AvoidablePart<BoundsResult>;
}

function plainBounds(shop: Shop): (number[] | null)[] {
  const prepared = prepareShop(shop);
  const rows = prepared.bounds.map((bound) => bound && range(bound.machines).map((i) => bound.exact(i + 1)));
  requireExact(prepared);
  return rows;
}

export function shopBounds(shop: Shop): BoundsResult {
  const rows = isPlain(shop) ? plainBounds(shop) : boundsByGroup(shop);
  return { bounds: Object.fromEntries(shop.machineGroups.map(({ id }, group) => [id, rows[group]])) };
}
