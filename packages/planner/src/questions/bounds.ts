import type { Shop } from '@shopcrew/core-model';
import type { AvoidablePart } from '@shopcrew/engine-core';
import { engineFor } from '../engines.ts';

export interface BoundsResult {
  /**
   * By machine group: its bound with 1, 2, … workers, up to one for each machine. Null without work. On shifts they are
   * the most who are at work there at once, of those who are trained for it.
   */
  bounds: Record<string, number[] | null>;
  /** Only if some job is set aside. */
  avoidable?: AvoidablePart<BoundsResult>;
}

export function shopBounds(shop: Shop): BoundsResult {
  const rows = engineFor(shop).groupBounds(shop);
  return { bounds: Object.fromEntries(shop.machineGroups.map(({ id }, group) => [id, rows[group]])) };
}
