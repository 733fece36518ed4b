// The allocation with the least bound. It imports nothing of the search, so that `allocate` starts at once.
import { type Allocation, type Shop, UnstaffableError } from '@shopcrew/core-model';
import {
  type AllocationMatrix,
  indexedDues,
  nameAllocation,
  nameShortage,
  routeBound,
  routeWindows,
  staffingOf,
} from '@shopcrew/core-model/indexed';
import {
  type AllocateResult,
  type AllocationSearch,
  type FeasibilityOptions,
  lateAtSoonest,
  withSetAside,
} from '@shopcrew/engine-core';
import { lbsa } from '@shopcrew/lbsa';
import { findBottleneck } from './bottleneck.ts';
import { isExact, type PreparedShop, prepareShop, requireExact } from './prepared-shop.ts';

/** The bound that holds for every allowed allocation, with its evidence. */
export type AllocationBound = Pick<Allocation, 'preemptiveBound' | 'bottleneck'>;

export interface BoundedMatrix extends AllocationBound {
  matrix: AllocationMatrix;
  search?: AllocationSearch;
}

export function withEvidence(
  prepared: PreparedShop,
  matrix: AllocationMatrix,
  bound: number,
  fixed: boolean,
): BoundedMatrix {
  if (bound === -Infinity) return { matrix, preemptiveBound: null, bottleneck: null };
  const bottleneck = findBottleneck(prepared, staffingOf(prepared.workforce, matrix), bound, fixed);
  return { matrix, preemptiveBound: isExact(prepared) ? bound : null, bottleneck };
}

export function allocateLeast(prepared: PreparedShop): BoundedMatrix {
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

export function leastAllocation(prepared: PreparedShop): AllocateResult {
  const { matrix, preemptiveBound, bottleneck, search = null } = allocateLeast(prepared);
  requireExact(prepared);
  const bound = preemptiveBound ?? routeBound(prepared.indexed);
  const allocation = nameAllocation(prepared.shop, prepared.workforce, matrix);
  return { preemptiveBound, ...allocation, search, bottleneck, bound, lowerBound: bound };
}

/** By job: when it is complete if it never waits. */
function soonestEnds({ indexed: { release, firstOperation, duration } }: PreparedShop): Float64Array {
  const ends = release.slice();
  for (let job = 0; job < ends.length; job++) {
    for (let op = firstOperation[job]; op < firstOperation[job + 1]; op++) ends[job] += duration[op];
  }
  return ends;
}

/** The same shop but for later due dates. Whatever the groups have reached, they still reach. */
function withLaterDates(prepared: PreparedShop, shop: Shop): PreparedShop {
  const indexed = { ...prepared.indexed, due: indexedDues(shop) };
  const { latestFinish } = routeWindows(indexed);
  const bounds = prepared.bounds.map((bound) => bound && bound.withLaterDues(latestFinish));
  return { ...prepared, shop, indexed, bounds };
}

/** And again for the lateness that planning can change. */
export function allocateClassic(shop: Shop, options: FeasibilityOptions = {}): AllocateResult {
  const prepared = prepareShop(shop, options);
  const answer = leastAllocation(prepared);
  const setAside = lateAtSoonest(shop, soonestEnds(prepared));
  return withSetAside(shop, answer, setAside, (later) => leastAllocation(withLaterDates(prepared, later)));
}
