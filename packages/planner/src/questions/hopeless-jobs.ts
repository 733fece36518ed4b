import { type HopelessJob, isPlain, routeEnds, type Shop } from '@shopcrew/core-model';
import { soonestCompletions } from '@shopcrew/engine-bounds';
import { compileFloor, type Floor, lateAtSoonest } from '@shopcrew/engine-core';

/** The jobs that are late even if they never wait for other work, the latest first. `floor` is the shop's, if that is at hand. */
export function hopelessJobs(shop: Shop, floor?: Floor): HopelessJob[] {
  const soonest = isPlain(shop) ? routeEnds(shop) : soonestCompletions(floor ?? compileFloor(shop));
  return lateAtSoonest(shop, soonest);
}
