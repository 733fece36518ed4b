// The last pass over a real shop's plan. A schedule only adds behind what is on a machine, and a solution may hold work back, so
// gaps remain. Each operation in turn takes the first one that it fits, and its changeover is then put as near to its run as
// can be, which may open a gap for another. Starts only fall, and between their falls changeovers only draw nearer, so it ends.
import type { CompiledProblem, Solution } from '@shopcrew/engine-core';
import { Budget, sweepUntilStill } from '@shopcrew/primitives';
import { laterChangeover } from './later-changeover.ts';
import { OpenSchedule } from './open-schedule.ts';
import { soonerPlace } from './sooner.ts';
import { type Timed, timedOf } from './timed.ts';
import { SURE_EFFORT } from './tuning.ts';

/**
 * Gives the solution its final times: nothing ends later than on a schedule, and nothing could start sooner unless another moved.
 * `mustStop` is heeded only after more work than most plans need. The plan is then sound, but may still have gaps.
 */
export function compact(problem: CompiledProblem, solution: Solution, mustStop: () => boolean = () => false): Timed {
  const open = new OpenSchedule(problem, timedOf(problem, solution));
  const budget: Budget = new Budget(Infinity, -Infinity, () => budget.spent > SURE_EFFORT && mustStop());
  let modesTried = 0;
  const improve = (op: number): boolean => {
    modesTried += problem.modes[op].length;
    budget.spent = modesTried + open.timelines.looks;
    if (!budget.allows()) return false;
    const place = soonerPlace(open, op);
    if (place) open.move(op, place);
    const changeover = laterChangeover(open, op);
    if (changeover) open.setChangeover(op, changeover);
    return open.retimeWait(op) || place !== undefined || changeover !== undefined;
  };
  sweepUntilStill(open.start, improve, () => open.gaps.forEach((gaps) => gaps.forget()));
  return open.timed();
}
