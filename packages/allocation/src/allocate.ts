import { type Allocation, type Bottleneck, type Shop, UnstaffableError } from '@shopcrew/core-model';
import { type AllocationMatrix, nameAllocation, nameShortage, staffingOf } from '@shopcrew/core-model/indexed';
import { lbsa, staffingBound } from '@shopcrew/lbsa';
import { findBottleneck } from './bottleneck.ts';
import type { FeasibilityOptions } from './feasibility-methods.ts';
import { resolveStaffing, type StaffingInput } from './staffing.ts';
import { isExact, requireExact, requireJobs, type Study, studyShop } from './study.ts';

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

function withEvidence(study: Study, matrix: AllocationMatrix, bound: number, fixed: boolean): Allocated {
  if (bound === -Infinity) return { matrix, bound, preemptiveBound: null, bottleneck: null };
  const bottleneck = findBottleneck(study, staffingOf(study.workforce, matrix), bound, fixed);
  return { matrix, bound, preemptiveBound: isExact(study) ? bound : null, bottleneck };
}

export function allocateLeast(study: Study): Allocated {
  const { shop, workforce, bounds } = study;
  const result = lbsa(bounds, study.method(workforce));
  if (!result.feasible) throw new UnstaffableError(nameShortage(shop, workforce, result.staffing, result.short));
  const { matrix, bound, initialBound, termination } = result;
  const moves = result.moves.map((move) => ({
    from: shop.machineGroups[move.from].id,
    to: shop.machineGroups[move.to].id,
    bound: move.bound,
  }));
  return {
    ...withEvidence(study, matrix, bound, false),
    search: bound === -Infinity ? undefined : { initialBound, moves, termination },
  };
}

export function allocateFixed(study: Study, input: StaffingInput): Allocated {
  const { shop, workforce, bounds } = study;
  const staffing = resolveStaffing(shop, input, (group) => bounds[group] !== null);
  const roster = study.method(workforce);
  const filled = roster.fill(staffing);
  if (!filled.feasible) throw new UnstaffableError(nameShortage(shop, workforce, staffing, filled.short));
  return withEvidence(study, roster.matrix(), staffingBound(bounds, staffing), true);
}

/** The allocation with the least bound, for a valid shop. */
export function allocateShop(shop: Shop, options: FeasibilityOptions = {}): AllocateResult {
  requireJobs(shop);
  const study = studyShop(shop, options);
  const { matrix, preemptiveBound, bottleneck, search = null } = allocateLeast(study);
  requireExact(study);
  return { preemptiveBound, ...nameAllocation(shop, study.workforce, matrix), search, bottleneck };
}
