// A plain shop's plan is taken up on its problem too.
import type { IndexedPlan } from '@shopcrew/core-model/indexed';
import { compileProblem, type CompiledProblem, type Run, type Stage } from '@shopcrew/engine-core';
import { type Objective, boundOnGoal, refine, resume, type Resumed } from '@shopcrew/engine-search';
import { roomIn } from '../allocation/seat-idle.ts';
import type { FirstPlan } from './first-plan.ts';
import type { Found } from './search.ts';
import { allowedIn, offProblem, onProblem } from './timetable.ts';

function resumeOnProblem(
  { prepared, allocation, fixed }: FirstPlan,
  { goal, from }: Run,
): { problem: CompiledProblem; objective: Objective; resumed: Resumed } {
  const problem = compileProblem(prepared.shop);
  const objective = { goal, keepsStaffing: fixed !== undefined, room: roomIn(prepared) };
  return { problem, objective, resumed: from ? resume(problem, from, allocation.group, objective) : {} };
}

/** The plan that the run is to go on from, if there is one. */
export function earlierPlan(first: FirstPlan, run: Run): IndexedPlan | undefined {
  if (!run.from) return undefined;
  const { problem, objective, resumed } = resumeOnProblem(first, run);
  const plan = resumed.kept ?? resumed.loose;
  return plan && offProblem(first.prepared, problem, plan, first.allocation, objective.keepsStaffing);
}

export async function tryPlainShop(first: FirstPlan, run: Stage): Promise<Found> {
  const { prepared, allocation, factory, lowerBound } = first;
  const { problem, objective, resumed } = resumeOnProblem(first, run);
  const fresh = onProblem(prepared, problem, { allocation, schedule: factory.best });
  const { best, stopped } = await refine(problem, resumed, fresh, { objective, lowerBound }, run);
  return {
    best: offProblem(prepared, problem, best, allocation, objective.keepsStaffing),
    lowerBound,
    goalBound: run.extent === 'kept' ? boundOnGoal({ problem, allowed: allowedIn(first), lowerBound }, run) : undefined,
    stopped,
    allocationOptimal: false,
  };
}
