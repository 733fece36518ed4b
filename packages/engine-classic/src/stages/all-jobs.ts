// What follows the search for Lmax.
import type { IndexedAllocation, IndexedPlan } from '@shopcrew/core-model/indexed';
import { PROBE, probeLimits, type Progress, type Stage } from '@shopcrew/engine-core';
import { sum } from '@shopcrew/primitives';
import { setAfloat } from '../allocation/floaters/staff.ts';
import { isBetterSchedule, scoreOfSchedule } from './finish.ts';
import type { FirstPlan } from './first-plan.ts';
import { type Allies, type Found, search } from './search.ts';
import { briefingOf, planOf } from './timetable.ts';
import { LEAST_SECONDS_PER_OPERATION, SEARCH_ENDS } from './tuning.ts';

/** For the goal `latest` there may be nothing left to gain, or no time. The other goals need their bound in any case. */
function isWorthGoingOn(
  { prepared: { indexed } }: FirstPlan,
  { best }: Found,
  { goal, setAside, control }: Stage,
): boolean {
  if (goal !== 'latest') return true;
  const unavoidable = sum(setAside.map(({ lateness }) => lateness));
  const { lateJobs, weightedLateness } = scoreOfSchedule(indexed, best.schedule);
  const hasTime = control.secondsLeft() > LEAST_SECONDS_PER_OPERATION * indexed.operationCount;
  return hasTime && !control.isAborted() && lateJobs > 1 && weightedLateness > unavoidable;
}

/** With the due dates moved, a plan with no job avoidably late is one with an Lmax of 0, which this engine is quick to find. */
function searchAvoidable(
  { prepared }: FirstPlan,
  avoidable: FirstPlan,
  found: Found,
  stage: Stage & Allies,
): Promise<Found> {
  const { lmax, weightedLateness, weightedLateJobs, lateJobs } = scoreOfSchedule(prepared.indexed, found.best.schedule);
  const improving = stage.goal === 'count' ? 'weightedLateJobs' : 'weightedLateness';
  const figures = { lmax, lowerBound: found.lowerBound, weightedLateness, weightedLateJobs, lateJobs };
  const onProgress = ({ seconds }: Progress): void => stage.options.onProgress?.({ ...figures, seconds, improving });
  return search(
    avoidable,
    { ...stage, options: { ...stage.options, onProgress } },
    probeLimits(stage, PROBE.avoidable),
  );
}

/** The allocation of the best plan, with all the floaters of the first. */
export function allocationIn({ prepared }: FirstPlan, { best, isWithoutFloaters }: Found): IndexedAllocation {
  return isWithoutFloaters ? setAfloat(prepared, best.allocation) : best.allocation;
}

/** What was found, with a plan that is better by the goal. */
export function withPlan(found: Found, best: IndexedPlan): Found {
  const { allocation, schedule } = found.best;
  const isAlike = best.schedule.lmax <= schedule.lmax && best.allocation.staffing.join() === allocation.staffing.join();
  return { ...found, best, isWithoutFloaters: false, allocationOptimal: found.allocationOptimal && isAlike };
}

/** `avoidable` is the first plan of the shop in which the jobs that are set aside are due when they could be done. */
export async function searchBeyondLatest(
  first: FirstPlan,
  avoidable: FirstPlan | undefined,
  latest: Found,
  stage: Stage & Allies,
): Promise<Found> {
  if (!isWorthGoingOn(first, latest, stage)) return latest;
  const { prepared } = first;
  const { goal, control, improver } = stage;
  const { lowerBound } = latest;
  const moved = avoidable && (await searchAvoidable(first, avoidable, latest, stage));
  const { schedule } = latest.best;
  const plans = [{ allocation: allocationIn(first, latest), schedule }, ...(moved ? [moved.best] : [])];
  const ends = prepared.floaters ? SEARCH_ENDS.withFloaters : 1;
  const all = await improver.careForAll(briefingOf(first, plans, lowerBound), stage, ends);
  const improved = planOf(first, all.timetable);
  const found: Found = {
    ...(isBetterSchedule(prepared.indexed, goal, improved.schedule, schedule) ? withPlan(latest, improved) : latest),
    stopped: goal === 'latest' && all.stopped !== 'interrupted' ? latest.stopped : all.stopped,
    goalBound: all.goalBound,
    avoidable: avoidable && moved && { ...avoidable, lowerBound: moved.lowerBound },
  };
  if (goal !== 'total' || found.best.schedule.lmax > 0) return found;
  // No job is late, and Lmax breaks the tie.
  const again = await search({ ...first, lowerBound }, stage, { control: control.until(ends) }, found.best);
  return { ...again, goalBound: all.goalBound };
}
