// The Virtual Factory (Hodgson et al., 1998; §2.2 of the thesis): simulate by slack, then again and again by the slack
// that the last run's queuing times give, and keep the best schedule. The caller steps it, and stops at the bound.
import {
  copySchedule,
  type IndexedAllocation,
  emptySchedule,
  type IndexedShop,
  routeWindows,
  type IndexedSchedule,
} from '@shopcrew/core-model/indexed';
import { reviseSlack } from './revised-slack.ts';
import { Simulation } from './simulation.ts';

/** In a large shop the queuing times never steady, so this many runs without a gain count as settled too. */
const PATIENCE = 30;

export class VirtualFactory {
  /** Updated in place. */
  readonly best: IndexedSchedule;
  iterations = 0;
  /** Whether further runs are unlikely to help. */
  hasSettled = false;

  readonly #shop: IndexedShop;
  readonly #simulation: Simulation;
  readonly #slack: Float64Array;
  readonly #latest: IndexedSchedule;
  #lastGain = 0;

  /** Makes the first run. */
  constructor(shop: IndexedShop, allocation: IndexedAllocation) {
    this.#shop = shop;
    this.#simulation = new Simulation(shop, allocation);
    this.#slack = routeWindows(shop).latestFinish;
    this.#latest = emptySchedule(shop);
    this.best = emptySchedule(shop);
    this.step();
  }

  step(): void {
    this.iterations++;
    if (this.#simulation.run(this.#slack, this.#latest).lmax < this.best.lmax) {
      copySchedule(this.#latest, this.best);
      this.#lastGain = this.iterations;
    }
    this.hasSettled =
      !reviseSlack(this.#shop, this.#latest, this.#slack) || this.iterations - this.#lastGain >= PATIENCE;
  }
}
