import { type Allocation, isPlain, type Shop, UnstaffableError } from '@shopcrew/core-model';
import {
  type AllocationMatrix,
  type IndexedAllocation,
  nameAllocation,
  nameShortage,
  staffingOf,
} from '@shopcrew/core-model/indexed';
import { lbsa, staffingBound } from '@shopcrew/lbsa';
import { allocationOf } from './allocation-of.ts';
import { findBottleneck } from './bottleneck.ts';
import type { FeasibilityOptions } from './feasibility-methods.ts';
import { boundWithFloaters } from './floaters/bound.ts';
import type { FloaterChoice } from './floaters/choose.ts';
import { allocateOthers, type FloatingShop, withFloaters } from './floaters/staff.ts';
import { isExact, type PreparedShop, prepareShop, requireExact, requireJobs } from './prepared-shop.ts';
import { allocateFloor } from './real/least-bound.ts';
import { resolveStaffing, type StaffingInput } from './staffing.ts';
import type { AvoidablePart } from './with-avoidable.ts';

/** The bound that holds for every allowed allocation, with its evidence. */
export type AllocationBound = Pick<Allocation, 'preemptiveBound' | 'bottleneck'>;

interface BoundedMatrix extends AllocationBound {
  matrix: AllocationMatrix;
  search?: AllocationSearch;
}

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

/** How LBSA went. */
export interface AllocationSearch {
  initialBound: number;
  /** Each move of one worker, with the shop's bound after it. The allocation is the first to reach the last bound. */
  moves: { from: string; to: string; bound: number }[];
  /** The thesis's termination conditions 1 and 2. */
  termination: 'fully-staffed' | 'no-donor';
}

export interface AllocateResult extends Allocation {
  search: AllocationSearch | null;
  /**
   * For a real shop: the bound of this allocation, and one that holds for every allocation. Where they are the same, it is
   * proved to be the least, and is the `preemptiveBound` too.
   */
  bound?: number;
  lowerBound?: number;
  /** Only if some job is late whatever one does. Its allocation may be another. */
  avoidable?: AvoidablePart<AllocateResult>;
}

function withEvidence(prepared: PreparedShop, matrix: AllocationMatrix, bound: number, fixed: boolean): BoundedMatrix {
  if (bound === -Infinity) return { matrix, preemptiveBound: null, bottleneck: null };
  const bottleneck = findBottleneck(prepared, staffingOf(prepared.workforce, matrix), bound, fixed);
  return { matrix, preemptiveBound: isExact(prepared) ? bound : null, bottleneck };
}

function allocateLeast(prepared: PreparedShop): BoundedMatrix {
  const { shop, workforce, bounds } = prepared;
  const result = lbsa(bounds, prepared.method(workforce));
  if (!result.feasible) throw new UnstaffableError(nameShortage(shop, workforce, result.staffing, result.short));
  const { matrix, bound, initialBound, termination } = result;
  const moves = result.moves.map((move) => ({
    from: shop.machineGroups[move.from].id,
    to: shop.machineGroups[move.to].id,
    bound: move.bound,
  }));
  return {
    ...withEvidence(prepared, matrix, bound, false),
    search: bound === -Infinity ? undefined : { initialBound, moves, termination },
  };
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

/** The allocation with the least bound, for a valid shop. */
export function allocateShop(shop: Shop, options: FeasibilityOptions = {}): AllocateResult {
  requireJobs(shop);
  if (!isPlain(shop)) return { ...allocateFloor(shop), search: null };
  const prepared = prepareShop(shop, options);
  const { matrix, preemptiveBound, bottleneck, search = null } = allocateLeast(prepared);
  requireExact(prepared);
  return { preemptiveBound, ...nameAllocation(shop, prepared.workforce, matrix), search, bottleneck };
}
