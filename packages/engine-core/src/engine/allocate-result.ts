import type { Allocation, Shop } from '@shopcrew/core-model';
import { FLOATING, indexWorkforce, nameAllocation, teamOfWorkers } from '@shopcrew/core-model/indexed';
import type { AvoidablePart } from './set-aside.ts';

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
   * The bound of this allocation, and one that holds for every allocation. Where they are the same, it is
   * proved to be the least, and is the `preemptiveBound` too.
   */
  bound?: number;
  lowerBound?: number;
  /** Only if some job is late whatever one does. Its allocation may be another. */
  avoidable?: AvoidablePart<AllocateResult>;
}

/** `allocation` is by person: their group, `FLOATING` or `UNASSIGNED`. */
export function nameAllocationOf(
  shop: Shop,
  allocation: Int32Array,
): Pick<Allocation, 'staffing' | 'assignments' | 'unassigned'> {
  const workforce = indexWorkforce(shop);
  const matrix = workforce.skills.map((skills) => skills.map(() => 0));
  teamOfWorkers(workforce.size).forEach((team, person) => {
    if (allocation[person] === FLOATING) workforce.size[team]--;
    else if (allocation[person] >= 0) matrix[team][workforce.skills[team].indexOf(allocation[person])]++;
  });
  return nameAllocation(shop, workforce, matrix);
}
