import { UnstaffableError } from '@shopcrew/core-model';
import { FLOATING } from '@shopcrew/core-model/indexed';
import { type CompiledProblem, isBetter, type Run, scheduleOf, type Scored, scoredOf } from '@shopcrew/engine-core';
import { postsOf } from '../objective.ts';
import { staffProblem } from '../start/first-plan.ts';

/** Where no job is late, a plan in which the floaters keep to one group may be as good by the goal. Returns the better. */
export function unlessNoneNeedFloat(problem: CompiledProblem, best: Scored, { options, goal, control }: Run): Scored {
  const { allocation } = best.solution;
  const mayGain = best.score.lateJobs === 0 && best.score.displacement > 0 && allocation.includes(FLOATING);
  if (!mayGain || options.staffing || control.isAborted() || control.secondsLeft() <= 0) return best;
  try {
    const { solution } = staffProblem(problem, { float: 'none' }).first;
    const own = solution.allocation.map((group, person) => (allocation[person] === FLOATING ? FLOATING : group));
    const posts = postsOf(problem, own, { byShift: options.roster === 'shift' });
    const staying = scoredOf(scheduleOf(problem, { ...solution, ...posts }));
    return isBetter(goal, staying.score, best.score) ? staying : best;
  } catch (error) {
    if (error instanceof UnstaffableError) return best;
    throw error;
  }
}
