// Makes the short plans of a race, and shares the time or the iterations out among them.
import { applyChanges, type Goal, type Plan, type Shop, UnstaffableError } from '@shopcrew/core-model';
import { planShop } from '@shopcrew/planner';
import { InputError, smallest, sum } from '@shopcrew/primitives';
import { type Host, type SearchOptions, secondsAllowed } from '@shopcrew/task-runner';
import { clockFrom } from '../clock-from.ts';
import { RACE } from '../tuning.ts';
import { type Candidate, UNCHANGED } from './candidate.ts';

export interface Result {
  candidate: Candidate;
  /** With the candidate's changes. */
  shop: Shop;
  plan: Plan;
}

export class TrialRunner {
  readonly #shop: Shop;
  readonly #present: Plan;
  readonly #goal: Goal;
  readonly #options: SearchOptions;
  readonly #host: Host;
  /** Of the whole run. Undefined if the trials go by the clock. */
  readonly #iterations: number | undefined;
  /** The seconds that a trial takes however little it is given. */
  #least = 0;
  /** What each trial of this round gets. */
  #limit: Pick<SearchOptions, 'timeLimit' | 'iterations'> = { iterations: 1 };

  constructor(shop: Shop, present: Plan, goal: Goal, options: SearchOptions, host: Host) {
    this.#shop = shop;
    this.#present = present;
    this.#goal = goal;
    this.#options = options;
    this.#host = host;
    const operations = sum(shop.jobs.map((job) => job.operations.length));
    const isSmall = options.timeLimit === undefined && operations <= RACE.small.operations;
    this.#iterations = options.iterations ?? (isSmall ? RACE.small.iterations * operations : undefined);
  }

  get isOver(): boolean {
    return this.#secondsLeft() <= this.#least || (this.#options.signal?.aborted ?? false);
  }

  /** For how many useful trials there is room. Under a time limit it makes the shortest one, to time it. */
  async room(): Promise<number> {
    const byIterations = RACE.leastRoom + (this.#options.iterations ?? Infinity);
    if (this.#secondsLeft() === Infinity) return byIterations;
    const until = this.#host.elapsed() + RACE.timing.share * this.#secondsLeft();
    const seconds: number[] = [];
    do {
      const startedAt = this.#host.elapsed();
      await this.run(UNCHANGED, this.#present, 0);
      seconds.push(this.#host.elapsed() - startedAt);
    } while (seconds.length < RACE.timing.trials && this.#host.elapsed() < until);
    this.#least = smallest(seconds);
    return this.isOver ? 0 : Math.min(byIterations, this.#secondsLeft() / (RACE.leastTrial * this.#least));
  }

  /** Each trial from now on has that weight, and all that are still to come weigh `left`. */
  shareOut(weight: number, left: number): void {
    if (this.#iterations === undefined) {
      this.#limit = { timeLimit: Math.max(1e-3, ((this.#secondsLeft() - this.#least) * weight) / left) };
    } else {
      this.#limit = { iterations: Math.ceil(this.#iterations * RACE.iterationShare * weight) };
    }
  }

  /** Undefined if the time is up, or if the move leaves a shop that cannot be planned. */
  async run(candidate: Candidate, from: Plan, seedOffset: number): Promise<Result | undefined> {
    if (this.isOver) return undefined;
    const { seed = 1, signal } = this.#options;
    const left = this.#secondsLeft();
    const host = clockFrom({ ...this.#host, secondsAfter: undefined }, left);
    const floaters = [...this.#present.floaters, ...candidate.float];
    const timeLimit = Math.min(left, this.#limit.timeLimit ?? Infinity);
    const options = {
      goal: this.#goal,
      roster: this.#present.roster,
      float: floaters.length > 0 ? floaters : ('none' as const),
      iterations: this.#limit.iterations,
      timeLimit: timeLimit < Infinity ? timeLimit : undefined,
      seed: (seed + seedOffset) % Number.MAX_SAFE_INTEGER,
      signal,
    };
    try {
      const shop = applyChanges(this.#shop, candidate.changes);
      return { candidate, shop, plan: await planShop(shop, options, host, 'trial', from) };
    } catch (error) {
      if (error instanceof UnstaffableError || error instanceof InputError) return undefined;
      throw error;
    }
  }

  #secondsLeft(): number {
    return RACE.ends * secondsAllowed(this.#options, this.#host.defaultSeconds) - this.#host.elapsed();
  }
}
