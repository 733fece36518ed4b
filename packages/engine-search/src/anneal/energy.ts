// A smooth stand-in for a goal, for the annealing to walk on. It is a rising function of a sum of penalties, one for each
// job, plus small charges for changeovers and pieces. For Lmax it is the soft maximum: every job near the latest counts.
import type { Goal } from '@shopcrew/core-model';
import { type CompiledProblem, PIECE_CHARGE } from '@shopcrew/engine-core';
import { excessCost } from '../objective.ts';
import { ANNEAL } from '../tuning.ts';

export interface Landscape {
  /** What is to be made small. It need not be the goal that plans are ranked by. */
  objective: Goal;
  /** In mean durations: how far below the latest job another still counts. */
  softness: number;
  /** The energy of a unit of changeover time. */
  setupWeight: number;
}

export class Energy {
  readonly #problem: CompiledProblem;
  readonly #objective: Goal;
  readonly #softness: number;
  readonly #setupWeight: number;
  /** Lateness beyond the cap has this price, and none is tried beyond `#most`. */
  readonly #cap: number;
  readonly #excess: number;
  readonly #most: number;
  /** Lateness is counted from here, which keeps the exponentials in range. */
  readonly #origin: number;
  readonly #meanWeight: number;

  constructor(
    problem: CompiledProblem,
    { objective, softness, setupWeight, cap = Infinity }: Landscape & { cap?: number },
    lmax: number,
  ) {
    this.#problem = problem;
    this.#objective = objective;
    this.#softness = softness * problem.meanDuration;
    this.#setupWeight = setupWeight;
    this.#cap = cap;
    this.#origin = lmax;
    this.#meanWeight = problem.weight.reduce((total, weight) => total + weight, 0) / problem.jobCount;
    this.#excess = excessCost(problem) / this.#meanWeight;
    this.#most = Math.max(cap, lmax) + (ANNEAL.beyondCap * problem.meanDuration) / this.#excess;
  }

  penaltyOf(job: number, completion: number): number {
    const problem = this.#problem;
    const weight = problem.weight[job] / this.#meanWeight;
    const lateness = completion - problem.due[job];
    if (this.#objective === 'latest') return weight > 0 ? Math.exp((lateness - this.#origin) / this.#softness) : 0;
    const early = ANNEAL.earlyShare * completion;
    if (lateness <= 0 || weight === 0) return early;
    if (this.#objective === 'count') return weight * this.#costOfBeingLate(lateness) + early;
    return weight * lateness + this.#excess * Math.max(0, lateness - this.#cap) + early;
  }

  /** A step at the due date, and then a slope that levels off, so that a job which is nearly on time is drawn in. */
  #costOfBeingLate(lateness: number): number {
    const { meanDuration } = this.#problem;
    const { step, slope, reach, share } = ANNEAL.beingLate;
    return meanDuration * (step + (slope * lateness) / (lateness + reach * meanDuration)) + share * lateness;
  }

  chargeFor(changeover: number, pieces: number): number {
    return this.#setupWeight * (changeover + PIECE_CHARGE * this.#problem.meanDuration * pieces);
  }

  of(penalty: number): number {
    return this.#objective === 'latest'
      ? this.#origin + this.#softness * Math.log(penalty + Number.MIN_VALUE)
      : penalty;
  }

  /** The sum of penalties that has this energy. */
  mostPenalty(energy: number): number {
    return this.#objective === 'latest' ? Math.exp((energy - this.#origin) / this.#softness) : energy;
  }

  /** No plan of at most this energy has a later job. */
  mostLateness(energy: number): number {
    return Math.min(this.#most, this.#objective === 'latest' ? energy : Infinity);
  }
}
