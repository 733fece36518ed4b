// The last pass over a real shop's plan. A board only adds behind what is on a machine, and a solution may hold work back, so
// gaps remain. Each operation in turn takes the first one that it fits, and its changeover is then put as near to its run as
// can be, which may open a gap for another. Starts only fall, and between their falls changeovers only draw nearer, so it ends.
import type { Floor, Solution } from '@shopcrew/engine-core';
import { Budget, sweepUntilStill } from '@shopcrew/primitives';
import { Draft } from './draft.ts';
import { laterChangeover } from './later-changeover.ts';
import { soonerPlace } from './sooner.ts';
import { type Timetable, timetableOf } from './timetable.ts';
import { SURE_EFFORT } from './tuning.ts';

/**
 * Gives the solution its final times: nothing ends later than on a board, and nothing could start sooner unless another moved.
 * `mustStop` is heeded only after more work than most plans need. The plan is then sound, but may still have gaps.
 */
export function compactFloor(floor: Floor, solution: Solution, mustStop: () => boolean = () => false): Timetable {
  const draft = new Draft(floor, timetableOf(floor, solution));
  const budget: Budget = new Budget(Infinity, -Infinity, () => budget.spent > SURE_EFFORT && mustStop());
  let waysTried = 0;
  const improve = (op: number): boolean => {
    waysTried += floor.ways[op].length;
    budget.spent = waysTried + draft.diaries.looks;
    if (!budget.allows()) return false;
    const place = soonerPlace(draft, op);
    if (place) draft.move(op, place);
    const changeover = laterChangeover(draft, op);
    if (changeover) draft.setChangeover(op, changeover);
    return draft.retimeWait(op) || place !== undefined || changeover !== undefined;
  };
  sweepUntilStill(draft.start, improve, () => draft.gaps.forEach((gaps) => gaps.forget()));
  return draft.timetable();
}
