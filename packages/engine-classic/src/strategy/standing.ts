import type { IndexedPlan, People, Workforce } from '@shopcrew/core-model/indexed';
import type { Standing } from '@shopcrew/engine-core';
import { range, sum } from '@shopcrew/primitives';
import type { PreparedShop } from '../allocation/prepared-shop.ts';
import type { Rivals } from '../allocation/rivals.ts';
import { seatIdle } from '../allocation/seat-idle.ts';
import { leftShift } from '../schedule/sequence.ts';
import { staffedShop } from '../schedule/staffed-shop.ts';
import { SearchState } from './search-state.ts';

/** How many people can work in all of these groups. */
function trainedIn({ size, skills }: Workforce, ...groups: number[]): number {
  return sum(size.filter((_, team) => groups.every((group) => skills[team].includes(group))));
}

/**
 * The allocations that might beat the best plan, of which there must be one. To seat someone idle spoils no schedule, so a group is
 * taken to have at least those of its people for whom the other groups have no room.
 */
function peopleOf({ workforce, floaters, running }: PreparedShop, rivals: Rivals): People {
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

/** The search, as the exact search sees it. */
export function standingOf(state: SearchState): Standing<People, IndexedPlan> {
  const { prepared, rivals, elite } = state;
  return {
    gap: () => ({ lowerBound: state.lowerBound, ceiling: state.best.schedule.lmax }),
    effort: () => state.effort,
    rules() {
      rivals.aimAt(state.best.schedule.lmax - 1);
      return peopleOf(prepared, rivals);
    },
    guide: () => state.best,
    offer(plan, people) {
      const allocation = seatIdle(prepared, plan.allocation, people.most);
      const schedule = leftShift(staffedShop(prepared.indexed, allocation), plan.schedule);
      const isRecord = schedule.lmax < state.best.schedule.lmax;
      elite.offer({ allocation, schedule });
      if (isRecord) state.noteGain();
      return isRecord;
    },
    raiseBound(bound) {
      state.lowerBound = Math.max(state.lowerBound, bound);
      state.noteGain();
    },
  };
}
