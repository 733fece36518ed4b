// What one search is after, and the one number that it steers by.
import type { Goal } from '@shopcrew/core-model';
import { type CompiledProblem, isBetter, type Posts, type Score, withStations } from '@shopcrew/engine-core';

export interface Objective {
  goal: Goal;
  keepsStaffing: boolean;
  /** Whether people have a station for each shift. */
  byShift?: boolean;
  /** By group: the most people that it may have, if there is a limit. */
  room?: number[];
  /** With the goal `latest`: Lmax is settled at this, and the other jobs are to be cared for. */
  cap?: number;
}

/** What is to be made small just now. */
export function figureOf({ goal, cap }: Objective): Goal {
  return cap === undefined ? goal : 'total';
}

/** What a unit of lateness beyond the cap costs: more than if every job lost as much. */
export function excessCost({ weight }: CompiledProblem): number {
  return 2 * weight.reduce((total, each) => total + each, 0);
}

/** More than any figure of a shop that is not absurdly late. */
const LOCK_COST = 1e12;

/** The figure, with a charge for missed locks and for going beyond the cap. */
export function costOf(problem: CompiledProblem, objective: Objective, score: Score): number {
  const { goal, cap = Infinity } = objective;
  if (score.missedLocks > 0) {
    return (
      LOCK_COST * (score.missedLocks + Math.log1p(score.lockStrain)) +
      costOf(problem, objective, { ...score, missedLocks: 0 })
    );
  }
  if (goal === 'count') return score.weightedLateJobs;
  if (figureOf(objective) === 'latest') return score.lmax;
  return score.weightedLateness + (score.lmax > cap ? excessCost(problem) * (score.lmax - cap) : 0);
}

/** Which plan is the better one to go on from. One that is a little beyond the cap may be. */
export function isAhead(problem: CompiledProblem, objective: Objective, a: Score, b: Score): boolean {
  const lead = costOf(problem, objective, b) - costOf(problem, objective, a);
  return lead === 0 ? isBetter(objective.goal, a, b) : lead > 0;
}

/** Under a roster by shift, everyone begins with their own group as their station, and someone without one goes where they are first wanted. */
export function postsOf(
  problem: CompiledProblem,
  allocation: Int32Array,
  { byShift }: Pick<Objective, 'byShift'>,
): Posts {
  return byShift ? withStations(problem, allocation) : { allocation };
}
