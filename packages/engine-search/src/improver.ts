// This engine's help to one that searches only for the least Lmax.
import {
  type Briefing,
  type CompiledProblem,
  compileProblem,
  type Improver,
  type Run,
  type Scored,
  type Timetable,
} from '@shopcrew/engine-core';
import { timedOf } from './compact/timed.ts';
import { dispatchOnce } from './dispatch/redispatch.ts';
import type { Objective } from './objective.ts';
import { boundOnGoal, searchAllJobs } from './stages/all-jobs.ts';
import { refine } from './stages/refine.ts';
import { plansOf, resume, type Resumed } from './stages/resume.ts';
import { scoredFrom, timetableOf } from './stages/timetable.ts';

function timetableFor(problem: CompiledProblem, { solution }: Scored): Timetable {
  return timetableOf(problem, timedOf(problem, solution));
}

function resumeAfter(
  { shop, allowed, room, plans }: Briefing,
  { goal, from }: Run,
): { problem: CompiledProblem; objective: Objective; resumed: Resumed } {
  const problem = compileProblem(shop);
  const objective = { goal, keepsStaffing: allowed.staffing !== undefined, room };
  return { problem, objective, resumed: from ? resume(problem, from, plans[0].allocation, objective) : {} };
}

export const searchImprover: Improver = {
  async careForAll(briefing, stage, ends) {
    const problem = compileProblem(briefing.shop);
    const plans = briefing.plans.map((plan) => scoredFrom(problem, plan));
    const dispatched = dispatchOnce(problem, plans[plans.length - 1].solution);
    if (typeof dispatched === 'number') throw new Error('The dispatcher cannot place a shop that has a plan');
    const { best, ...rest } = await searchAllJobs({ ...briefing, problem, plans, dispatched, ends }, stage);
    return { ...rest, timetable: timetableFor(problem, best) };
  },

  takeUp(briefing, run) {
    const { problem, resumed } = resumeAfter(briefing, run);
    const plan = plansOf(resumed).at(0);
    return plan && timetableFor(problem, plan);
  },

  async refine(briefing, stage) {
    const { problem, objective, resumed } = resumeAfter(briefing, stage);
    const { plans, lowerBound } = briefing;
    const fresh = scoredFrom(problem, plans[0]);
    const { best, stopped } = await refine(problem, resumed, fresh, { objective, lowerBound }, stage);
    const goalBound = stage.extent === 'kept' ? boundOnGoal({ ...briefing, problem }, stage) : undefined;
    return { timetable: timetableFor(problem, best), stopped, goalBound };
  },
};
