import { UnstaffableError } from '@shopcrew/core-model';
import { type IndexedAllocation, nameShortage } from '@shopcrew/core-model/indexed';
import { type FloaterChoice, resolveStaffing, type StaffingInput } from '@shopcrew/engine-core';
import { staffingBound } from '@shopcrew/lbsa';
import { allocationOf } from './allocation-of.ts';
import { boundWithFloaters } from './floaters/bound.ts';
import { allocateOthers, type FloatingShop, withFloaters } from './floaters/staff.ts';
import { allocateLeast, type AllocationBound, type BoundedMatrix, withEvidence } from './least-allocation.ts';
import type { PreparedShop } from './prepared-shop.ts';

/** The allocation that a plan starts from. */
export interface Allocated {
  /** With its floaters set apart. */
  prepared: PreparedShop;
  allocation: IndexedAllocation;
  /** The caller's staffing, if that is the only one allowed. */
  fixed?: number[];
  /** `reached` is the Lmax of some plan of this allocation. With floaters, the search for the bound needs one. */
  bound: (reached: number, shouldStop: () => boolean) => AllocationBound;
}

function allocateFixed(prepared: PreparedShop, input: StaffingInput): BoundedMatrix {
  const { shop, workforce, bounds } = prepared;
  const staffing = resolveStaffing(shop, input, (group) => bounds[group] !== null);
  const allocator = prepared.method(workforce);
  const filled = allocator.fill(staffing);
  if (!filled.feasible) throw new UnstaffableError(nameShortage(shop, workforce, staffing, filled.short));
  return withEvidence(prepared, allocator.matrix(), staffingBound(bounds, staffing), true);
}

function allocateAround(prepared: FloatingShop, staffing?: StaffingInput): Allocated {
  const allocation = allocationOf(prepared, allocateOthers(prepared, staffing));
  const fixed = staffing && allocation.staffing;
  return {
    prepared,
    allocation,
    fixed,
    bound: (reached, shouldStop) => ({
      preemptiveBound: null,
      bottleneck: boundWithFloaters(prepared, reached, shouldStop, fixed),
    }),
  };
}

/** Places everyone but the floaters: as the caller's `staffing` says, or else for the least bound. */
export function allocatePeople(prepared: PreparedShop, floaters?: FloaterChoice, staffing?: StaffingInput): Allocated {
  if (floaters) return allocateAround(withFloaters(prepared, floaters.floats), staffing);
  const { matrix, preemptiveBound, bottleneck } = staffing
    ? allocateFixed(prepared, staffing)
    : allocateLeast(prepared);
  const allocation = allocationOf(prepared, matrix);
  return {
    prepared,
    allocation,
    fixed: staffing && allocation.staffing,
    bound: () => ({ preemptiveBound, bottleneck }),
  };
}
