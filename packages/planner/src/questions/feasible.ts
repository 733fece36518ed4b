import { type Allocation, extendedKeys, type Shop, type Shortage } from '@shopcrew/core-model';
import { indexWorkforce, nameAllocation, nameShortage } from '@shopcrew/core-model/indexed';
import { feasibilityMethod, type FeasibilityOptions, resolveStaffing, type StaffingInput } from '@shopcrew/engine-core';

/** `iterations` counts the method's own steps. `leftOut` has the shop's extended keys: people are counted by their training alone. */
export type FeasibleResult = { leftOut?: string[] } & (
  | ({ feasible: true; iterations: number } & Pick<Allocation, 'staffing' | 'assignments' | 'unassigned'>)
  | { feasible: false; iterations: number; shortage: Shortage }
);

export function fillStaffing(shop: Shop, input: StaffingInput, options: FeasibilityOptions = {}): FeasibleResult {
  const staffing = resolveStaffing(shop, input);
  const workforce = indexWorkforce(shop);
  const allocator = feasibilityMethod(options.feasibility)(workforce);
  const filled = allocator.fill(staffing);
  const { iterations } = allocator;
  const leftOut = extendedKeys(shop);
  const scope = leftOut.length > 0 && { leftOut };
  return filled.feasible
    ? { feasible: true, iterations, ...nameAllocation(shop, workforce, allocator.matrix()), ...scope }
    : { feasible: false, iterations, shortage: nameShortage(shop, workforce, staffing, filled.short), ...scope };
}
