// The allocation of a real shop with the least bound, among those for which the dispatcher finds a plan.
import type { Shop } from '@shopcrew/core-model';
import { LmaxBounds } from '@shopcrew/engine-bounds';
import { type AllocateResult, compileProblem, nameAllocationOf } from '@shopcrew/engine-core';
import { Budget } from '@shopcrew/primitives';
import { planOf, staffProblem } from './start/first-plan.ts';

/** Nobody floats. Throws an `UnstaffableError` if the shop cannot be run so. */
export function allocateByBound(shop: Shop, effort = LEAST_BOUND_EFFORT): AllocateResult {
  const problem = compileProblem(shop);
  const start = staffProblem(problem, { float: 'none' });
  const fresh = (): LmaxBounds => new LmaxBounds(problem, start.allowed, start.first.score.lmax, new Budget(effort));
  const isWorkable = (allocation: Int32Array): boolean => typeof planOf(problem, allocation) === 'object';

  const bounds = fresh();
  const toBeat = bounds.of(start.allocation).bound;
  const all = bounds.least(toBeat);
  // An allocation without a plan from the dispatcher may have one still, so it counts in the bound for all.
  const found = !all.allocation || isWorkable(all.allocation) ? all : fresh().least(toBeat, isWorkable);
  const allocation = found.allocation ?? start.allocation;
  const own = bounds.of(allocation);
  const isLeast = own.bound === all.bound;
  return {
    preemptiveBound: isLeast ? own.bound : null,
    ...nameAllocationOf(shop, allocation),
    search: null,
    bottleneck: (isLeast ? own : all).bottleneck,
    bound: own.bound,
    lowerBound: all.bound,
  };
}

/** What `allocate` may spend on a real shop's search for the least bound, in the units of a `Budget`: a few seconds. */
export const LEAST_BOUND_EFFORT = 2e7;
