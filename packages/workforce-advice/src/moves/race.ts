// Successive halving (Jamieson and Talwalkar, 2016): every move gets a short trial from the present plan, and the better half a
// longer one, and so on. More search alone would improve the plan too. So the unchanged shop runs every round beside them with
// several seeds, and at the end it also goes on from each move's own plan, which hands it whatever luck that move has had.
import type { Goal, Plan } from '@shopcrew/core-model';
import { RACE } from '../tuning.ts';
import { type Candidate, distinct, inTurns, isUnchanged, UNCHANGED, withSeats } from './candidate.ts';
import { beats, gainOf, isBetter, noiseOf } from './figures.ts';
import { type Round, trialsIn } from './rounds.ts';
import type { Result, TrialRunner } from './trial-runner.ts';
import { usedPart } from './used-part.ts';

/** A move, and its best plan so far. */
interface Entrant {
  candidate: Candidate;
  plan?: Plan;
}

export class Race {
  /** The best plan that the unchanged shop has had. */
  today: Plan;
  /** How many moves the first round came to. */
  tried = 0;
  readonly #goal: Goal;
  readonly #runner: TrialRunner;
  readonly #price: (candidate: Candidate) => number;
  /** By seed: the unchanged shop's plan. */
  readonly #controls: Plan[];

  constructor(present: Plan, goal: Goal, runner: TrialRunner, price: (candidate: Candidate) => number) {
    this.today = present;
    this.#goal = goal;
    this.#runner = runner;
    this.#price = price;
    this.#controls = new Array<Plan>(RACE.seeds).fill(present);
  }

  /** The moves that help, the most gain for the cost first. */
  async run(candidates: Candidate[], rounds: Round[]): Promise<Result[]> {
    const weightFrom = (i: number): number => trialsIn(rounds.slice(i), ({ weight }) => weight);
    let entrants: Entrant[] = candidates.map((candidate) => ({ candidate }));
    let results: Result[] = [];
    for (const [i, { field, weight }] of rounds.entries()) {
      this.#runner.beginRound(weight, weightFrom(i), weightFrom(0));
      results = await this.#round(entrants.slice(0, field), i * RACE.seeds);
      entrants = this.#survivors(results);
    }
    return this.#confirmed(results);
  }

  async #round(entrants: Entrant[], seed: number): Promise<Result[]> {
    const { today } = this;
    for (const [i, from] of this.#controls.entries()) {
      this.#controls[i] = (await this.#trial(UNCHANGED, from, seed + i))?.plan ?? from;
    }
    const results: Result[] = [];
    for (const { candidate, plan } of entrants) {
      if (this.#runner.isOver) break;
      if (!plan && !isUnchanged(candidate)) this.tried++;
      const from = plan && isBetter(this.#goal, plan, today) ? plan : today;
      const result = await this.#trial(candidate, withSeats(from, candidate.seats), seed);
      if (result && !isUnchanged(candidate)) results.push(result);
    }
    return results;
  }

  async #trial(candidate: Candidate, from: Plan, seed: number): Promise<Result | undefined> {
    const result = await this.#runner.run(candidate, from, seed);
    if (result && isUnchanged(candidate) && isBetter(this.#goal, result.plan, this.today)) this.today = result.plan;
    return result;
  }

  #gain({ plan }: Result): number {
    return gainOf(this.#goal, plan, this.today);
  }

  /** Of those that are free, or gain nothing, the greater gain is first. */
  #byWorth(results: Result[]): Result[] {
    const worth = (result: Result): number =>
      this.#gain(result) > 0 ? this.#gain(result) / this.#price(result.candidate) : 0;
    return results.toSorted((a, b) => worth(b) - worth(a) || this.#gain(b) - this.#gain(a));
  }

  /** Each is cut down to what its plan uses. The greatest gains go on beside the cheapest, since a manager may want either. */
  #survivors(results: Result[]): Entrant[] {
    const cut = results.map((result) => ({
      ...result,
      candidate: usedPart(result.candidate, result.shop, result.plan).part,
    }));
    const useful = cut.filter((result) => !isUnchanged(result.candidate) || this.#gain(result) > 0);
    const ranked = inTurns([this.#byWorth(useful), useful.toSorted((a, b) => this.#gain(b) - this.#gain(a))]);
    return distinct(ranked, ({ candidate }) => candidate);
  }

  /** The move's plan, as one for the unchanged shop to go on from. */
  #undone({ candidate, plan }: Result): Plan {
    const isMoved = candidate.changes.some(({ kind }) => kind === 'shift');
    const back = this.today.workers.filter(({ id }) => candidate.seats.has(id) && !isMoved);
    return withSeats(plan, new Map(back.map(({ id, machineGroup }) => [id, machineGroup])));
  }

  async #confirmed(results: Result[]): Promise<Result[]> {
    const noise = noiseOf(this.#goal, this.#controls);
    const helps = ({ plan }: Result): boolean => beats(this.#goal, plan, this.today, noise);
    const confirmed: Result[] = [];
    for (const result of this.#byWorth(results)) {
      if (!helps(result) || !usedPart(result.candidate, result.shop, result.plan).isWhole) continue;
      if (this.#runner.isOver) break;
      await this.#trial(UNCHANGED, this.#undone(result), 0);
      confirmed.push(result);
    }
    return this.#byWorth(confirmed.filter(helps));
  }
}
