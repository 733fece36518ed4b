import {
  type IndexedAllocation,
  type IndexedShop,
  noResourceTimes,
  type ResourceTimes,
} from '@shopcrew/core-model/indexed';
import { sum } from '@shopcrew/primitives';
import { type Resources, resourcesOf } from './resources.ts';

/**
 * A shop with its allocation, or one period of it. Work before the period holds machines and workers until `freeAt`. Work
 * after it needs them `tails` before Lmax, so a schedule's Lmax counts those too.
 */
export interface StaffedShop {
  shop: IndexedShop;
  allocation: IndexedAllocation;
  freeAt: ResourceTimes;
  tails: ResourceTimes;
  resources: Resources;
  /** The scale of every temperature and noise, which makes the search the same in any time unit. */
  meanDuration: number;
}

export function staffedShop(
  shop: IndexedShop,
  allocation: IndexedAllocation,
  freeAt = allocation.freeAt ?? noResourceTimes(shop.machineCount, allocation.group.length),
  tails = noResourceTimes(shop.machineCount, allocation.group.length),
): StaffedShop {
  const meanDuration = Math.max(1, sum(shop.duration) / shop.operationCount);
  return { shop, allocation, freeAt, tails, resources: resourcesOf(shop, allocation, freeAt, tails), meanDuration };
}
