// What one search is after, and the one number that it steers by.
import type { Goal } from '@shopcrew/core-model';
import { type Floor, isBetter, type Score } from '@shopcrew/engine-core';

export interface Aim {
  goal: Goal;
  keepsStaffing: boolean;
  /** By group: the most people that it may have, if there is a limit. */
  room?: number[];
  /** With the goal `latest`: Lmax is settled at this, and the other jobs are to be cared for. */
  cap?: number;
}

/** What is to be made small just now. */
export function figureOf({ goal, cap }: Aim): Goal {
  return cap === undefined ? goal : 'total';
}

/** What a unit of lateness beyond the cap costs: more than if every job lost as much. */
export function excessCost({ weight }: Floor): number {
  return 2 * weight.reduce((total, each) => total + each, 0);
}

/** The figure, with a charge for going beyond the cap. */
export function costOf(floor: Floor, aim: Aim, score: Score): number {
  const { goal, cap = Infinity } = aim;
  if (goal === 'count') return score.weightedLateJobs;
  if (figureOf(aim) === 'latest') return score.lmax;
  return score.weightedLateness + (score.lmax > cap ? excessCost(floor) * (score.lmax - cap) : 0);
}

/** Which plan is the better one to go on from. One that is a little beyond the cap may be. */
export function isAhead(floor: Floor, aim: Aim, a: Score, b: Score): boolean {
  const lead = costOf(floor, aim, b) - costOf(floor, aim, a);
  return lead === 0 ? isBetter(aim.goal, a, b) : lead > 0;
}
