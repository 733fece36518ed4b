// Annealing by sweeps gains most from one slow cooling, which is far longer than a task. So a cooling is handed on from
// task to task. Short ones come first, for an early plan and to see if they pay, and the last is fitted to the run.
import type { IndexedPlan } from '@shopcrew/core-model/indexed';
import type { Stretch } from '../../schedule/sweeps/sweeps.ts';
import { COOLING } from './tuning.ts';

interface Reached {
  plan: IndexedPlan;
  /** How far it has cooled, from 0 to 1. */
  position: number;
}

/** One task of a cooling. */
export interface CoolingStep {
  from: IndexedPlan;
  stretch: Stretch;
  /** Hands on the task's result. */
  reach: (plan: IndexedPlan) => void;
}

/** One cooling, between two efforts of the whole search. */
export class Cooling {
  /** Whether its last task has been issued. */
  isOver = false;
  readonly #begins: number;
  readonly #ends: number;
  readonly #isPaced: boolean;
  /** The latest results. Tasks run side by side, and the next goes on from the better. */
  #latest: Reached[];

  constructor(from: IndexedPlan, effort: number, operations: number, isPaced: boolean) {
    this.#isPaced = isPaced;
    this.#begins = effort;
    this.#ends = Math.max(COOLING.growth * effort, effort + COOLING.leastPerOperation * operations);
    this.#latest = [{ plan: from, position: 0 }];
  }

  /** The task that takes the search to `effort`. No cooling may go beyond the effort `horizon`. */
  step(effort: number, horizon: number): CoolingStep {
    const ends = COOLING.leastGrowth * this.#ends > horizon ? horizon : this.#ends;
    const to = effort >= ends ? 1 : (effort - this.#begins) / (ends - this.#begins);
    const { plan, position } = this.#latest.reduce((a, b) => (a.plan.schedule.lmax < b.plan.schedule.lmax ? a : b));
    this.isOver = to === 1;
    return {
      from: plan,
      stretch: { from: position, to, isPaced: this.#isPaced && position === 0 },
      reach: (reached) => {
        const others = this.#latest.filter((each) => each.position > 0).slice(-1);
        this.#latest = [...others, { plan: reached, position: to }];
      },
    };
  }
}
