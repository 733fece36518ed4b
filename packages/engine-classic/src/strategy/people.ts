import type { Workforce } from '@shopcrew/core-model/indexed';
import type { People } from '@shopcrew/engine-exact';
import { range, sum } from '@shopcrew/primitives';
import type { PreparedShop } from '../allocation/prepared-shop.ts';
import type { Rivals } from '../allocation/rivals.ts';

/** How many people can work in all of these groups. */
function trainedIn({ size, skills }: Workforce, ...groups: number[]): number {
  return sum(size.filter((_, team) => groups.every((group) => skills[team].includes(group))));
}

/**
 * The allocations that might beat the best plan, of which there must be one. To seat someone idle spoils no schedule, so a group is
 * taken to have at least those of its people for whom the other groups have no room.
 */
export function peopleOf({ workforce, floaters, running }: PreparedShop, rivals: Rivals): People {
  const seats = rivals.seats();
  if (!seats) throw new Error('No allocation can win');
  const groups = range(workforce.groupCount);
  const most = groups.map((group) => Math.min(seats.most[group], trainedIn(workforce, group)));
  const roomElsewhere = (group: number): number =>
    sum(groups.map((other) => (other === group ? 0 : Math.min(most[other], trainedIn(workforce, group, other)))));
  return {
    workforce: floaters?.everyone ?? workforce,
    floaters: floaters && { floats: floaters.floats, floatsIn: floaters.floatsIn },
    least: groups.map((group) =>
      Math.max(seats.least[group], Math.min(most[group], trainedIn(workforce, group) - roomElsewhere(group))),
    ),
    most,
    running,
  };
}
