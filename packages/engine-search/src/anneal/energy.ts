// A smooth stand-in for a goal, for the annealing to walk on. It is a rising function of a sum of penalties, one for each
// job, plus charges for the objective's other terms. For Lmax it is the soft maximum: every job near the latest counts.
import type { Goal } from '@shopcrew/core-model';
import type { CompiledProblem, Costs, Score } from '@shopcrew/engine-core';
import { sum } from '@shopcrew/primitives';
import { excessCost, figureOf, type Objective } from '../objective.ts';
import { ANNEAL, STEADY } from '../tuning.ts';

export interface Landscape {
  /** In mean durations: how far below the latest job another still counts. */
  softness: number;
  /** The energy of a unit of disorder, and of displacement. */
  disorderWeight: number;
  displacementWeight: number;
}

export class Energy {
  readonly #problem: CompiledProblem;
  readonly #figure: Goal;
  readonly #landscape: Landscape;
  readonly #softness: number;
  /** Lateness beyond the cap has this price, and none is tried beyond `#most`. */
  readonly #cap: number;
  readonly #excess: number;
  readonly #most: number;
  /** Lateness is counted from here, which keeps the exponentials in range. */
  readonly #origin: number;
  readonly #meanWeight: number;

  constructor(problem: CompiledProblem, objective: Objective, landscape: Landscape, lmax: number) {
    const { cap = Infinity } = objective;
    this.#problem = problem;
    this.#figure = figureOf(objective);
    this.#landscape = landscape;
    this.#softness = landscape.softness * problem.meanDuration;
    this.#cap = cap;
    this.#origin = lmax;
    this.#meanWeight = sum(problem.weight) / problem.jobCount;
    this.#excess = excessCost(problem) / this.#meanWeight;
    this.#most = Math.max(cap, lmax) + (ANNEAL.beyondCap * problem.meanDuration) / this.#excess;
  }

  penaltyOf(job: number, completion: number): number {
    const problem = this.#problem;
    const weight = problem.weight[job] / this.#meanWeight;
    const lateness = completion - problem.due[job];
    if (this.#figure === 'latest') {
      const exponent = (lateness - this.#origin) / this.#softness;
      return weight > 0 ? Math.exp(Math.max(-MOST_EXPONENT, Math.min(MOST_EXPONENT, exponent))) : 0;
    }
    const early = ANNEAL.earlyShare * completion;
    if (weight === 0) return early;
    const beyondCap = lateness > this.#cap ? this.#excess * (lateness - this.#cap) : 0;
    if (lateness <= 0) return beyondCap + early;
    return weight * (this.#figure === 'count' ? this.#costOfBeingLate(lateness) : lateness) + beyondCap + early;
  }

  /** Of the sum of all the penalties. */
  ofJobs(penalty: number): number {
    if (this.#figure !== 'latest') return penalty;
    return this.#origin + this.#softness * Math.log(Math.max(penalty, Number.MIN_VALUE));
  }

  ofCosts({ missedLocks, lockStrain, displacement, disorder }: Costs): number {
    const { disorderWeight, displacementWeight } = this.#landscape;
    const locks =
      missedLocks > 0 ? ANNEAL.lock * this.#problem.meanDuration * (missedLocks + Math.log1p(lockStrain)) : 0;
    return locks + displacementWeight * displacement + disorderWeight * disorder;
  }

  /** No plan whose jobs have at most this energy has a later job. */
  mostLateness(energy: number): number {
    return Math.min(this.#most, this.#figure === 'latest' ? energy : Infinity);
  }

  /** A step at the due date, and then a slope that levels off, so that a job which is nearly on time is drawn in. */
  #costOfBeingLate(lateness: number): number {
    const { meanDuration } = this.#problem;
    const { step, slope, reach, share } = ANNEAL.beingLate;
    return meanDuration * (step + (slope * lateness) / (lateness + reach * meanDuration)) + share * lateness;
  }
}

const MOST_EXPONENT = 500;

/** A judge of whole plans that is steadier than their Lmax, or their number of late jobs. */
export function smoothCost(
  problem: CompiledProblem,
  objective: Objective,
  lmax: number,
): (completion: Float64Array, score: Score) => number {
  const energy = new Energy(problem, objective, STEADY, lmax);
  return (completion, score) =>
    energy.ofJobs(sum(completion.map((time, job) => energy.penaltyOf(job, time)))) +
    energy.ofCosts({ ...score, disorder: 0 });
}
