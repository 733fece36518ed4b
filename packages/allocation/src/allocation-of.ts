import { type AllocationMatrix, indexAllocation, type IndexedAllocation } from '@shopcrew/core-model/indexed';
import { type Random, range } from '@shopcrew/primitives';
import type { PreparedShop } from './prepared-shop.ts';
import { withRunningSteps } from './running-steps.ts';

/** The whole allocation in which the matrix places those who do not float. `random` varies who is on the running steps. */
export function allocationOf(prepared: PreparedShop, matrix: AllocationMatrix, random?: Random): IndexedAllocation {
  const { workforce, floaters } = prepared;
  const allocation = indexAllocation(floaters?.everyone ?? workforce, matrix, floaters?.floats);
  if (floaters) allocation.floatsIn = floaters.floatsIn;
  return withRunningSteps(prepared, allocation, random);
}

/** An allocation with this staffing, if the people can fill it. */
export function allocationFilling(prepared: PreparedShop, staffing: readonly number[]): IndexedAllocation | undefined {
  const allocator = prepared.method(prepared.workforce);
  return allocator.fill(staffing).feasible ? allocationOf(prepared, allocator.matrix()) : undefined;
}

/** The same staffing, filled with the teams taken in a random order. */
export function reshuffled(prepared: PreparedShop, staffing: readonly number[], random: Random): IndexedAllocation {
  const { groupCount, size, skills } = prepared.workforce;
  const order = random.shuffle(range(size.length));
  const allocator = prepared.method({
    groupCount,
    size: order.map((team) => size[team]),
    skills: order.map((team) => skills[team]),
  });
  allocator.fill(staffing);
  const matrix: AllocationMatrix = [];
  allocator.matrix().forEach((row, i) => {
    matrix[order[i]] = row;
  });
  return allocationOf(prepared, matrix, random);
}
