import { type IndexedAllocation, machinesIn, UNASSIGNED } from '@shopcrew/core-model/indexed';
import type { PreparedShop } from './prepared-shop.ts';

/** By group: the most people that it may have. */
export function roomIn({ indexed, bounds }: PreparedShop): number[] {
  return bounds.map((bound, group) => (bound ? machinesIn(indexed, group) : 0));
}

/** Those who have no group take the seats that are left, which spoils no schedule. The staffing is counted afresh. */
export function seatIdle(
  prepared: PreparedShop,
  allocation: Omit<IndexedAllocation, 'staffing'>,
  room: readonly number[] = roomIn(prepared),
): IndexedAllocation {
  const group = allocation.group.slice();
  const staffing = room.map(() => 0);
  for (const own of group) if (own >= 0) staffing[own]++;
  group.forEach((own, worker) => {
    const vacant = prepared.workforce.skills[allocation.team[worker]].find((each) => staffing[each] < room[each]);
    if (own !== UNASSIGNED || vacant === undefined) return;
    group[worker] = vacant;
    staffing[vacant]++;
  });
  return { ...allocation, group, staffing };
}
