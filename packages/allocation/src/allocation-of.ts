import { type AllocationMatrix, indexAllocation, type IndexedAllocation } from '@shopcrew/core-model/indexed';
import type { PreparedShop } from './prepared-shop.ts';
import { withRunningSteps } from './running-steps.ts';

/** The whole allocation in which the matrix places those who do not float. */
export function allocationOf(prepared: PreparedShop, matrix: AllocationMatrix): IndexedAllocation {
  const { workforce, floaters } = prepared;
  const allocation = indexAllocation(floaters?.everyone ?? workforce, matrix, floaters?.floats);
  if (floaters) allocation.floatsIn = floaters.floatsIn;
  return withRunningSteps(prepared, allocation);
}

/** An allocation with this staffing, if the people can fill it. */
export function allocationFilling(prepared: PreparedShop, staffing: readonly number[]): IndexedAllocation | undefined {
  const allocator = prepared.method(prepared.workforce);
  return allocator.fill(staffing).feasible ? allocationOf(prepared, allocator.matrix()) : undefined;
}
