import type { Floor, Solution } from '@shopcrew/shop-floor';
import { type Timetable, timetableOf } from './timetable.ts';

/** Gives the solution its final times. */
export function compactFloor(floor: Floor, solution: Solution): Timetable {
  return timetableOf(floor, solution);
}
