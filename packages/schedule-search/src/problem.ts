import { type Crew, type IndexedShop, noResourceTimes, type ResourceTimes } from '@shopcrew/core-model/indexed';
import { sum } from '@shopcrew/primitives';
import { type Resources, resourcesOf } from './resources.ts';

/**
 * A shop with its crew, or one period of it. Work before the period holds machines and workers until `freeAt`. Work
 * after it needs them `tails` before Lmax, so a schedule's Lmax counts those too.
 */
export interface Problem {
  shop: IndexedShop;
  crew: Crew;
  freeAt: ResourceTimes;
  tails: ResourceTimes;
  resources: Resources;
  /** The scale of every temperature and noise, which makes the search the same in any time unit. */
  meanDuration: number;
}

export function problemOf(
  shop: IndexedShop,
  crew: Crew,
  freeAt = crew.freeAt ?? noResourceTimes(shop.machineCount, crew.group.length),
  tails = noResourceTimes(shop.machineCount, crew.group.length),
): Problem {
  const meanDuration = Math.max(1, sum(shop.duration) / shop.operationCount);
  return { shop, crew, freeAt, tails, resources: resourcesOf(shop, crew, freeAt, tails), meanDuration };
}
