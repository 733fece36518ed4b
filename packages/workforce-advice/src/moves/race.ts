// Successive halving (Jamieson and Talwalkar, 2016): every move gets a short trial from the present plan, and the better half a
// longer one, and so on. More search alone would improve the plan too. So the unchanged shop runs every round beside them with
// several seeds, and at the end it also goes on from each move's own plan, which hands it whatever luck that move has had.
import type { Goal, Plan } from '@shopcrew/core-model';
import { GAIN, RACE } from '../tuning.ts';
import { type Candidate, distinct, inTurns, isUnchanged, partsOf, UNCHANGED, withSeats } from './candidate.ts';
import { beats, gainOf, isBetter, noiseOf } from './figures.ts';
import { floatingAlone } from './floating-alone.ts';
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
    let entrants: Entrant[] = candidates.map((candidate) => ({ candidate }));
    let results: Result[] = [];
    for (const [i, { field, weight }] of rounds.entries()) {
      this.#runner.shareOut(
        weight,
        trialsIn(rounds.slice(i), (round) => round.weight),
      );
      results = await this.#round(entrants.slice(0, field), i * RACE.seeds);
      entrants = this.#survivors(results);
    }
    return this.#confirmed(results, rounds.at(-1)?.weight ?? 1);
  }

  async #round(entrants: Entrant[], seed: number): Promise<Result[]> {
    const { today } = this;
    if (entrants.length === 0) return [];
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

  /** A slight gain counts as none, so that it does not upset the order of promise. */
  #gain({ plan }: Result): number {
    const gain = gainOf(this.#goal, plan, this.today);
    return gain >= GAIN.least ? gain : Math.min(0, gain);
  }

  /** Of those that are free, or gain nothing, the greater gain is first. */
  #byWorth(results: Result[]): Result[] {
    const worth = (result: Result): number =>
      this.#gain(result) > 0 ? this.#gain(result) / this.#price(result.candidate) : 0;
    return results.toSorted((a, b) => worth(b) - worth(a) || this.#gain(b) - this.#gain(a));
  }

  /**
   * Each is cut down to what its plan uses. Beside the cheapest gains go the greatest, and the best of each kind: a manager may
   * want any of them, and some kinds need a longer trial to show their worth.
   */
  #survivors(results: Result[]): Entrant[] {
    const cut = results.map((result) => ({
      ...result,
      candidate: usedPart(result.candidate, result.shop, result.plan).part,
    }));
    const useful = cut.filter((result) => !isUnchanged(result.candidate) || this.#gain(result) > 0);
    const byGain = useful.toSorted((a, b) => this.#gain(b) - this.#gain(a));
    const kinds = byGain.map(({ candidate }) => candidate.changes.at(0)?.kind);
    const bestOfKinds = byGain.filter((_, i) => kinds.indexOf(kinds[i]) === i);
    const ranked = inTurns([this.#byWorth(useful), bestOfKinds, byGain]);
    return distinct(ranked, ({ candidate }) => candidate);
  }

  /** The move's plan, as one for the unchanged shop to go on from. */
  #undone({ candidate, plan }: Result): Plan {
    const isMoved = candidate.changes.some(({ kind }) => kind === 'shift');
    const back = this.today.workers.filter(({ id }) => candidate.seats.has(id) && !isMoved);
    return withSeats(plan, new Map(back.map(({ id, machineGroup }) => [id, machineGroup])));
  }

  /** The move, or floating alone if that does as well. Undefined if there is no time to tell. */
  async #atItsCore(result: Result, noise: number[]): Promise<Result | undefined> {
    const lesser = floatingAlone(result);
    if (!lesser) return result;
    const rival = await this.#trial(lesser, withSeats(this.today, lesser.seats), 0);
    if (rival && beats(this.#goal, result.plan, rival.plan, noise)) return result;
    return rival;
  }

  async #confirmed(results: Result[], weight: number): Promise<Result[]> {
    const noise = noiseOf(this.#goal, this.#controls);
    const helps = ({ candidate, shop, plan }: Result): boolean =>
      beats(this.#goal, plan, this.today, noise) && usedPart(candidate, shop, plan).isWhole;
    const hopeful = this.#byWorth(results.filter(helps));
    const confirmed: Result[] = [];
    for (const [i, result] of hopeful.entries()) {
      const left = hopeful.slice(i);
      this.#runner.shareOut(weight, weight * (left.length + left.filter(floatingAlone).length));
      const core = helps(result) ? await this.#atItsCore(result, noise) : undefined;
      if (core && (await this.#trial(UNCHANGED, this.#undone(core), 0))) confirmed.push(core);
    }
    const ranked = this.#byWorth(confirmed.filter(helps));
    return ranked.filter((result, i) => !ranked.slice(0, i).some((other) => this.#addsNothingTo(other, result)));
  }

  /** Whether `larger` does all that `smaller` does, and gains no more. */
  #addsNothingTo(smaller: Result, larger: Result): boolean {
    const parts = partsOf(larger.candidate);
    return (
      partsOf(smaller.candidate).every((part) => parts.includes(part)) && this.#gain(larger) <= this.#gain(smaller)
    );
  }
}
