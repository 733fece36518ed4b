// What a plan is judged by. A goal is a function of the jobs' completions alone, so one search serves them all.
import type { Goal } from '@shopcrew/core-model';
import { type CompiledProblem, lastOf } from './problem/problem.ts';
import type { Times } from './schedule/placement.ts';
import { Schedule } from './schedule/schedule.ts';
import type { Solution } from './schedule/solution.ts';

export interface Score {
  lmax: number;
  weightedLateness: number;
  weightedLateJobs: number;
  lateJobs: number;
  /** The time of all changeovers and a charge for each further piece, and then a little for every job's end. It breaks ties. */
  secondaryCost: number;
}

/** A solution with its score. */
export interface Scored {
  solution: Solution;
  score: Score;
}

const ORDER: Record<Goal, (keyof Score)[]> = {
  latest: ['lmax', 'weightedLateness', 'weightedLateJobs', 'secondaryCost'],
  total: ['weightedLateness', 'lmax', 'secondaryCost'],
  count: ['weightedLateJobs', 'weightedLateness', 'secondaryCost'],
};

/** In mean durations. */
export const PIECE_CHARGE = 0.1;

export function isBetter(goal: Goal, a: Score, b: Score): boolean {
  const key = ORDER[goal].find((each) => a[each] !== b[each]);
  return key !== undefined && a[key] < b[key];
}

/** Better by the goal's own figures, and not just in tidiness. */
export function gainsOn(goal: Goal, a: Score, b: Score): boolean {
  return isBetter(goal, { ...a, secondaryCost: Infinity }, b);
}

/** The figure that the goal cares for first. */
export function firstOf(goal: Goal, score: Score): number {
  return score[ORDER[goal][0]];
}

export function scoreOf(problem: CompiledProblem, times: Times): Score {
  const score = { lmax: -Infinity, weightedLateness: 0, weightedLateJobs: 0, lateJobs: 0, secondaryCost: 0 };
  for (let job = 0; job < problem.jobCount; job++) {
    const completion = times.nextReady[lastOf(problem, job)];
    const lateness = completion - problem.due[job];
    const weight = problem.weight[job];
    score.secondaryCost += completion / problem.jobCount;
    if (weight > 0 && lateness > score.lmax) score.lmax = lateness;
    if (lateness <= 0) continue;
    score.weightedLateness += weight * lateness;
    score.weightedLateJobs += weight;
    score.lateJobs += Math.sign(weight);
  }
  for (let op = 0; op < problem.operationCount; op++) score.secondaryCost += times.changeover[op];
  score.secondaryCost += PIECE_CHARGE * problem.meanDuration * times.firstPiece[problem.operationCount];
  return score;
}

/** Undefined if it cannot be placed. */
export function scoredOn(problem: CompiledProblem, solution: Solution): Scored | undefined {
  const schedule = new Schedule(problem, solution.allocation);
  return schedule.placeAll(solution) ? { solution, score: scoreOf(problem, schedule.times) } : undefined;
}
