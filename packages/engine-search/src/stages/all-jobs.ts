// The stage in which every job counts. It works on the problem, for plain and real shops alike.
import type { StopReason } from '@shopcrew/core-model';
import { goalBound } from '@shopcrew/engine-bounds';
import { boundBudget, type CompiledProblem, firstOf, type Scored, type Stage } from '@shopcrew/engine-core';
import { sum } from '@shopcrew/primitives';
import { driveSearch } from '@shopcrew/task-runner';
import type { SearchStart } from '../strategy/state.ts';
import { Strategy } from '../strategy/strategy.ts';
import { ALL_JOBS } from './tuning.ts';

export interface AllJobsFound {
  best: Scored;
  stopped: StopReason;
  /** For a goal other than `latest`. */
  goalBound?: number;
}

export function boundOnGoal(
  { problem, allowed, lowerBound }: Pick<SearchStart, 'problem' | 'allowed' | 'lowerBound'>,
  { goal, control }: Stage,
): number | undefined {
  if (goal === 'latest') return undefined;
  const budget = boundBudget(ALL_JOBS.bound, problem.operationCount, control);
  return goalBound(problem, allowed, goal, lowerBound, budget);
}

export function unavoidableTardiness({ shop }: CompiledProblem, { setAside }: Stage): number {
  const weights = new Map(shop.jobs.map(({ id, weight = 1 }) => [id, weight]));
  return sum(setAside.map(({ job, lateness }) => (weights.get(job) ?? 0) * lateness));
}

/** Searches for the goal or, where that is `latest`, for the least weighted lateness at the Lmax that was reached. */
export async function searchAllJobs(start: SearchStart, stage: Stage, ends: number): Promise<AllJobsFound> {
  const { plans, lowerBound } = start;
  const { goal, options } = stage;
  const bound = boundOnGoal(start, stage);
  const objective = { ...start.objective, cap: goal === 'latest' ? plans[0].score.lmax : undefined };
  const control = stage.control.until(ends, goal === 'latest' ? ALL_JOBS.iterationsAfterLatest : 1);
  const strategy = new Strategy({ ...start, objective }, options.seed ?? 1, control.progressMeter());
  const { state } = strategy;

  function report(): void {
    const { lmax, weightedLateness, weightedLateJobs, lateJobs } = state.best.score;
    const improving = goal === 'count' ? 'weightedLateJobs' : 'weightedLateness';
    const seconds = control.host.elapsed();
    options.onProgress?.({ lmax, lowerBound, seconds, improving, lateJobs, weightedLateness, weightedLateJobs });
  }
  // Under the caller's own limit, the goal's first figure is searched for to the end. What breaks its ties may stall.
  function isEnough(): boolean {
    const breaksTies = bound === undefined || firstOf(goal, state.best.score) <= bound;
    const { short, long } = ALL_JOBS.patience;
    return (
      (breaksTies || control.mayStall) &&
      strategy.hasStalled(breaksTies && options.timeLimit === undefined ? short : long)
    );
  }
  const stopped = await driveSearch(strategy, control, report, isEnough);
  return { best: state.best, stopped, goalBound: bound };
}
