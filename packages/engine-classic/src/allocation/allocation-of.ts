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
