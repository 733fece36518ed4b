// Sets the floaters apart, and allocates everyone else.
import { UnstaffableError } from '@shopcrew/core-model';
import {
  type AllocationMatrix,
  FLOATING,
  type IndexedAllocation,
  nameShortage,
  staffingOf,
  teamOfWorkers,
} from '@shopcrew/core-model/indexed';
import { resolveStaffing, type StaffingInput } from '@shopcrew/engine-core';
import { placeIdleWorkers } from '@shopcrew/lbsa';
import { range } from '@shopcrew/primitives';
import { boundsByOwnWorkers, type Floaters, leastStaffing, type PreparedShop } from '../prepared-shop.ts';
import { seatIdle } from '../seat-idle.ts';
import { FLOATER_SHARES } from '../tuning.ts';

export type FloatingShop = PreparedShop & { floaters: Floaters };

/** `floats` is by worker. */
export function withFloaters(prepared: PreparedShop, floats: boolean[]): FloatingShop {
  const { workforce: everyone, bounds } = prepared;
  const size = [...everyone.size];
  const [serving, share] = range(2).map(() => bounds.map(() => 0));
  const floatsIn = Array.from(teamOfWorkers(everyone.size), (team, worker) => {
    if (!floats[worker]) return [];
    size[team]--;
    const groups = everyone.skills[team].filter((group) => bounds[group]);
    for (const group of groups) {
      serving[group]++;
      share[group] += 1 / groups.length;
    }
    return groups;
  });
  return { ...prepared, workforce: { ...everyone, size }, floaters: { everyone, floats, floatsIn, serving, share } };
}

/** Gives each slice of each floater to their group under most pressure. */
function shareOut({ bounds, floaters: { share, floatsIn } }: FloatingShop, staffing: readonly number[]): void {
  share.fill(0);
  const pressure = (group: number): number => bounds[group]?.pressure(staffing[group] + share[group]) ?? 0;
  for (let slice = 0; slice < FLOATER_SHARES.slices; slice++) {
    for (const groups of floatsIn) {
      if (groups.length > 0) {
        share[groups.reduce((a, b) => (pressure(b) > pressure(a) ? b : a))] += 1 / FLOATER_SHARES.slices;
      }
    }
  }
}

/** The allocation of those who do not float. It is a good guess: the search tries its rivals. */
export function allocateOthers(prepared: FloatingShop, input?: StaffingInput): AllocationMatrix {
  const { shop, workforce, method } = prepared;
  const least = leastStaffing(prepared);
  const staffing = input ? resolveStaffing(shop, input, (group) => least[group] > 0) : least;
  const allocator = method(workforce);
  const filled = allocator.fill(staffing);
  if (!filled.feasible) throw new UnstaffableError(nameShortage(shop, workforce, staffing, filled.short));
  for (let round = 0; round < FLOATER_SHARES.rounds && !input; round++) {
    if (round > 0) shareOut(prepared, staffingOf(workforce, allocator.matrix()));
    allocator.fill(least);
    placeIdleWorkers(boundsByOwnWorkers(prepared), allocator, [...least]);
  }
  return allocator.matrix();
}

/** An allocation with fewer floaters, as one of this shop. The others stay where they are, and the idle fill the seats left. */
export function setAfloat(prepared: PreparedShop, allocation: IndexedAllocation): IndexedAllocation {
  const { floaters } = prepared;
  if (!floaters) return allocation;
  const group = allocation.group.map((own, worker) => (floaters.floats[worker] ? FLOATING : own));
  return seatIdle(prepared, { ...allocation, group, floatsIn: floaters.floatsIn });
}
