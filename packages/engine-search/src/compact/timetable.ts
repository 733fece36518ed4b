import { Board, type Floor, type Placed, type Solution } from '@shopcrew/engine-core';

/** A plan with its times, which need not be those that a board would give. `order` only says whose each of the pieces is. */
export interface Timetable extends Pick<Solution, 'allocation' | 'order' | 'way'> {
  placed: Placed;
}

export function timetableOf(floor: Floor, solution: Solution): Timetable {
  const { allocation, order, way } = solution;
  const board = new Board(floor, allocation);
  if (!board.placeAll(solution)) throw new Error('The best plan cannot be placed again');
  return { allocation, order, way, placed: board.placed };
}
