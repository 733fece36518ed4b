import { type HopelessJob, isPlain, routeEnds, type Shop } from '@shopcrew/core-model';
import { soonestCompletions } from '@shopcrew/engine-bounds';
import { compileProblem, type CompiledProblem, lateAtSoonest } from '@shopcrew/engine-core';

/** The jobs that are late even if they never wait for other work, the latest first. `problem` is the shop's, if that is at hand. */
export function jobsToSetAside(shop: Shop, problem?: CompiledProblem): HopelessJob[] {
  const soonest = isPlain(shop) ? routeEnds(shop) : soonestCompletions(problem ?? compileProblem(shop));
  return lateAtSoonest(shop, soonest);
}
