// The allocation of a real shop with the least bound, among those for which the dispatcher finds a plan.
import type { Allocation, Shop } from '@shopcrew/core-model';
import { FloorBounds } from '@shopcrew/engine-bounds';
import { LEAST_BOUND_EFFORT } from '@shopcrew/engine-classic';
import { compileFloor } from '@shopcrew/engine-core';
import { Budget } from '@shopcrew/primitives';
import { nameFloorAllocation, planOf, staffFloor } from './start/first-plan.ts';

/** Nobody floats. Throws an `UnstaffableError` if the shop cannot be run so. */
export function allocateFloor(
  shop: Shop,
  effort = LEAST_BOUND_EFFORT,
): Allocation & { bound: number; lowerBound: number } {
  const floor = compileFloor(shop);
  const start = staffFloor(floor, { float: 'none' });
  const fresh = (): FloorBounds => new FloorBounds(floor, start.allowed, start.first.score.lmax, new Budget(effort));
  const isWorkable = (allocation: Int32Array): boolean => typeof planOf(floor, allocation) === 'object';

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
    ...nameFloorAllocation(floor, allocation),
    bottleneck: (isLeast ? own : all).bottleneck,
    bound: own.bound,
    lowerBound: all.bound,
  };
}
