import type { Shop } from '@shopcrew/core-model';
import { range } from '@shopcrew/primitives';
import { requireExact, studyShop } from './study.ts';

export interface BoundsResult {
  /** By machine group: its bound with 1, 2, … workers, up to one for each machine. Null without work. */
  bounds: Record<string, number[] | null>;
}

export function shopBounds(shop: Shop): BoundsResult {
  const study = studyShop(shop);
  const rows = study.bounds.map((bound) => bound && range(bound.machines).map((i) => bound.exact(i + 1)));
  requireExact(study);
  return { bounds: Object.fromEntries(shop.machineGroups.map(({ id }, group) => [id, rows[group]])) };
}
