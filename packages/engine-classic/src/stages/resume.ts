// A plain shop's plan is taken up on its floor too.
import type { IndexedPlan } from '@shopcrew/core-model/indexed';
import { compileFloor, type Floor, type Run, type Stage } from '@shopcrew/engine-core';
import { type Aim, boundOnGoal, refine, resume, type Resumed } from '@shopcrew/engine-search';
import { roomIn } from '../allocation/seat-idle.ts';
import type { FirstPlan } from './first-plan.ts';
import type { Found } from './search.ts';
import { allowedIn, offFloor, onFloor } from './timetable.ts';

function resumeOnFloor(
  { prepared, allocation, fixed }: FirstPlan,
  { goal, from }: Run,
): { floor: Floor; aim: Aim; resumed: Resumed } {
  const floor = compileFloor(prepared.shop);
  const aim = { goal, keepsStaffing: fixed !== undefined, room: roomIn(prepared) };
  return { floor, aim, resumed: from ? resume(floor, from, allocation.group, aim) : {} };
}

/** The plan that the run is to go on from, if there is one. */
export function earlierPlan(first: FirstPlan, run: Run): IndexedPlan | undefined {
  if (!run.from) return undefined;
  const { floor, aim, resumed } = resumeOnFloor(first, run);
  const plan = resumed.kept ?? resumed.loose;
  return plan && offFloor(first.prepared, floor, plan, first.allocation, aim.keepsStaffing);
}

export async function tryPlainShop(first: FirstPlan, run: Stage): Promise<Found> {
  const { prepared, allocation, factory, lowerBound } = first;
  const { floor, aim, resumed } = resumeOnFloor(first, run);
  const fresh = onFloor(prepared, floor, { allocation, schedule: factory.best });
  const { best, stopped } = await refine(floor, resumed, fresh, { aim, lowerBound }, run);
  return {
    best: offFloor(prepared, floor, best, allocation, aim.keepsStaffing),
    lowerBound,
    goalBound: run.extent === 'kept' ? boundOnGoal({ floor, allowed: allowedIn(first), lowerBound }, run) : undefined,
    stopped,
    allocationOptimal: false,
  };
}
