// What a plan is judged by. A goal is a function of the jobs' completions alone, so one search serves them all.
import type { Goal } from '@shopcrew/core-model';
import { type Floor, lastOf } from './problem.ts';
import { Board } from './schedule.ts';
import type { Solution } from './solution.ts';
import type { Placed } from './times.ts';

export interface Score {
  lmax: number;
  weightedLateness: number;
  weightedLateJobs: number;
  lateJobs: number;
  /** The time of all changeovers and a charge for each further piece, and then a little for every job's end. It breaks ties. */
  untidiness: number;
}

/** A solution with its score. */
export interface Scored {
  solution: Solution;
  score: Score;
}

const ORDER: Record<Goal, (keyof Score)[]> = {
  latest: ['lmax', 'weightedLateness', 'weightedLateJobs', 'untidiness'],
  total: ['weightedLateness', 'lmax', 'untidiness'],
  count: ['weightedLateJobs', 'weightedLateness', 'untidiness'],
};

/** In mean durations. */
export const PIECE_CHARGE = 0.1;

export function isBetter(goal: Goal, a: Score, b: Score): boolean {
  const key = ORDER[goal].find((each) => a[each] !== b[each]);
  return key !== undefined && a[key] < b[key];
}

/** Better by the goal's own figures, and not just in tidiness. */
export function gainsOn(goal: Goal, a: Score, b: Score): boolean {
  return isBetter(goal, { ...a, untidiness: Infinity }, b);
}

/** The figure that the goal cares for first. */
export function firstOf(goal: Goal, score: Score): number {
  return score[ORDER[goal][0]];
}

export function scoreOf(floor: Floor, placed: Placed): Score {
  const score = { lmax: -Infinity, weightedLateness: 0, weightedLateJobs: 0, lateJobs: 0, untidiness: 0 };
  for (let job = 0; job < floor.jobCount; job++) {
    const completion = placed.onward[lastOf(floor, job)];
    const lateness = completion - floor.due[job];
    const weight = floor.weight[job];
    score.untidiness += completion / floor.jobCount;
    if (weight > 0 && lateness > score.lmax) score.lmax = lateness;
    if (lateness <= 0) continue;
    score.weightedLateness += weight * lateness;
    score.weightedLateJobs += weight;
    score.lateJobs += Math.sign(weight);
  }
  for (let op = 0; op < floor.operationCount; op++) score.untidiness += placed.changeover[op];
  score.untidiness += PIECE_CHARGE * floor.meanDuration * placed.firstPiece[floor.operationCount];
  return score;
}

/** Undefined if it cannot be placed. */
export function scoredOn(floor: Floor, solution: Solution): Scored | undefined {
  const board = new Board(floor, solution.allocation);
  return board.placeAll(solution) ? { solution, score: scoreOf(floor, board.placed) } : undefined;
}
