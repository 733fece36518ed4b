/** How often the clock is asked, in units of work. */
const ASK_EVERY = 20_000;

/**
 * What one run of a search may spend. Work is counted, not timed, so that a run can be repeated exactly. A unit is
 * about what it costs to simulate one operation.
 */
export class Budget {
  /** Reaching this lateness ends the run. */
  readonly target: number;
  readonly total: number;
  spent = 0;
  readonly #shouldStop: () => boolean;
  #askAt = 0;
  #stopped = false;

  constructor(total: number, target = -Infinity, shouldStop: () => boolean = () => false) {
    this.total = total;
    this.target = target;
    this.#shouldStop = shouldStop;
  }

  /** How much of the budget is spent, from 0 to 1. */
  get progress(): number {
    return Math.min(1, this.spent / this.total);
  }

  /** Runs `work` on at most `most` of what is left. */
  lend<T>(most: number, work: (budget: Budget) => T, target = this.target): T {
    const part = new Budget(Math.min(most, this.total - this.spent), target, this.#shouldStop);
    const result = work(part);
    this.spent += part.spent;
    this.#stopped ||= part.#stopped;
    return result;
  }

  /** Whether a search whose best is `lmax` should go on. */
  allows(lmax = Infinity): boolean {
    if (this.spent >= this.#askAt) {
      this.#askAt = this.spent + ASK_EVERY;
      this.#stopped ||= this.#shouldStop();
    }
    return lmax > this.target && this.spent < this.total && !this.#stopped;
  }
}
