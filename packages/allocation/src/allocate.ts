import { type Allocation, type Bottleneck, type Shop, UnstaffableError } from '@shopcrew/core-model';
import { type AllocationMatrix, nameAllocation, nameShortage, staffingOf } from '@shopcrew/core-model/indexed';
import { lbsa, staffingBound } from '@shopcrew/lbsa';
import { findBottleneck } from './bottleneck.ts';
import type { FeasibilityOptions } from './feasibility-methods.ts';
import { isExact, type PreparedShop, prepareShop, requireExact, requireJobs } from './prepared-shop.ts';
import { resolveStaffing, type StaffingInput } from './staffing.ts';

/** An allocation and the bound that holds for every allowed one. */
export interface Allocated {
  matrix: AllocationMatrix;
  /** -Infinity when no group has work. */
  bound: number;
  preemptiveBound: number | null;
  bottleneck: Bottleneck | null;
  search?: AllocationSearch;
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
}

function withEvidence(prepared: PreparedShop, matrix: AllocationMatrix, bound: number, fixed: boolean): Allocated {
  if (bound === -Infinity) return { matrix, bound, preemptiveBound: null, bottleneck: null };
  const bottleneck = findBottleneck(prepared, staffingOf(prepared.workforce, matrix), bound, fixed);
  return { matrix, bound, preemptiveBound: isExact(prepared) ? bound : null, bottleneck };
}

export function allocateLeast(prepared: PreparedShop): Allocated {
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

export function allocateFixed(prepared: PreparedShop, input: StaffingInput): Allocated {
  const { shop, workforce, bounds } = prepared;
  const staffing = resolveStaffing(shop, input, (group) => bounds[group] !== null);
  const allocator = prepared.method(workforce);
  const filled = allocator.fill(staffing);
  if (!filled.feasible) throw new UnstaffableError(nameShortage(shop, workforce, staffing, filled.short));
  return withEvidence(prepared, allocator.matrix(), staffingBound(bounds, staffing), true);
}

/** The allocation with the least bound, for a valid shop. */
export function allocateShop(shop: Shop, options: FeasibilityOptions = {}): AllocateResult {
  requireJobs(shop);
  const prepared = prepareShop(shop, options);
  const { matrix, preemptiveBound, bottleneck, search = null } = allocateLeast(prepared);
  requireExact(prepared);
  return { preemptiveBound, ...nameAllocation(shop, prepared.workforce, matrix), search, bottleneck };
}
