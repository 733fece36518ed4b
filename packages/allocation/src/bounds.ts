import type { Shop } from '@shopcrew/core-model';
import { range } from '@shopcrew/primitives';
import { prepareShop, requireExact } from './prepared-shop.ts';

export interface BoundsResult {
  /** By machine group: its bound with 1, 2, … workers, up to one for each machine. Null without work. */
  bounds: Record<string, number[] | null>;
}

export function shopBounds(shop: Shop): BoundsResult {
  const prepared = prepareShop(shop);
  const rows = prepared.bounds.map((bound) => bound && range(bound.machines).map((i) => bound.exact(i + 1)));
  requireExact(prepared);
  return { bounds: Object.fromEntries(shop.machineGroups.map(({ id }, group) => [id, rows[group]])) };
}
