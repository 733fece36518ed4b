// What follows the search for a plain shop's Lmax.
import type { IndexedPlan } from '@shopcrew/core-model/indexed';
import { compileProblem, isBetter, probeLimits, type Stage } from '@shopcrew/engine-core';
import { dispatchOnce, searchAllJobs } from '@shopcrew/engine-search';
import type { Progress } from '@shopcrew/planner';
import { sum } from '@shopcrew/primitives';
import { setAfloat } from '../allocation/floaters/staff.ts';
import { roomIn } from '../allocation/seat-idle.ts';
import { scoreOfSchedule } from './finish.ts';
import type { FirstPlan } from './first-plan.ts';
import { type Found, search } from './search.ts';
import { allowedIn, offProblem, onProblem } from './timetable.ts';
import { ALL_JOBS, PROBE, SEARCH_ENDS } from './tuning.ts';

/** For the goal `latest` there may be nothing left to gain, or no time. The other goals need their bound in any case. */
function isWorthGoingOn(
  { prepared: { indexed } }: FirstPlan,
  { best }: Found,
  { goal, setAside, control }: Stage,
): boolean {
  if (goal !== 'latest') return true;
  const unavoidable = sum(setAside.map(({ lateness }) => lateness));
  const { lateJobs, weightedLateness } = scoreOfSchedule(indexed, best.schedule);
  const hasTime = control.secondsLeft() > ALL_JOBS.leastSecondsPerOperation * indexed.operationCount;
  return hasTime && !control.isAborted() && lateJobs > 1 && weightedLateness > unavoidable;
}

/** With the due dates moved, a plan with no job avoidably late is one with an Lmax of 0, which the plain search is quick to find. */
function searchAvoidable({ prepared }: FirstPlan, avoidable: FirstPlan, found: Found, stage: Stage): Promise<Found> {
  const { lmax, weightedLateness, weightedLateJobs, lateJobs } = scoreOfSchedule(prepared.indexed, found.best.schedule);
  const improving = stage.goal === 'count' ? 'weightedLateJobs' : 'weightedLateness';
  const figures = { lmax, lowerBound: found.lowerBound, weightedLateness, weightedLateJobs, lateJobs };
  const onProgress = ({ seconds }: Progress): void => stage.options.onProgress?.({ ...figures, seconds, improving });
  return search(avoidable, { ...stage.options, onProgress }, probeLimits(stage, PROBE.avoidable));
}

/** The same, with a plan that is better by the goal. */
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
  stage: Stage,
): Promise<Found> {
  if (!isWorthGoingOn(first, latest, stage)) return latest;
  const { prepared, fixed } = first;
  const { goal, options, control } = stage;
  const moved = avoidable && (await searchAvoidable(first, avoidable, latest, stage));

  const problem = compileProblem(prepared.shop);
  const { schedule } = latest.best;
  const allocation = latest.isWithoutFloaters ? setAfloat(prepared, latest.best.allocation) : latest.best.allocation;
  const plans = [{ allocation, schedule }, ...(moved ? [moved.best] : [])].map((plan) =>
    onProblem(prepared, problem, plan),
  );
  const dispatched = dispatchOnce(problem, plans[plans.length - 1].solution);
  if (typeof dispatched === 'number') throw new Error('The dispatcher cannot place a plain shop');
  const allowed = allowedIn(first);
  const ends = prepared.floaters ? SEARCH_ENDS.withFloaters : 1;
  const { lowerBound } = latest;
  const all = await searchAllJobs(
    { problem, allowed, room: roomIn(prepared), plans, dispatched, lowerBound, ends },
    stage,
  );

  const isGain = isBetter(goal, all.best.score, scoreOfSchedule(prepared.indexed, schedule));
  const found: Found = {
    ...(isGain ? withPlan(latest, offProblem(prepared, problem, all.best, allocation, fixed !== undefined)) : latest),
    stopped: goal === 'latest' && all.stopped !== 'interrupted' ? latest.stopped : all.stopped,
    goalBound: all.goalBound,
    avoidable: avoidable && moved && { ...avoidable, lowerBound: moved.lowerBound },
  };
  if (goal !== 'total' || found.best.schedule.lmax > 0) return found;
  // No job is late, and Lmax breaks the tie.
  const again = await search({ ...first, lowerBound }, options, { control: control.until(ends) }, found.best);
  return { ...again, goalBound: all.goalBound };
}
