// A schedule that is changed move by move, with its energy. A move is given up as soon as it is all but sure to be worse than
// would be accepted, so that its cost does not grow with the shop.
import {
  type CompiledProblem,
  isLast,
  lastOf,
  type Mending,
  type Placement,
  Repair,
  Schedule,
  Tally,
} from '@shopcrew/engine-core';
import { sum } from '@shopcrew/primitives';
import { sureDeadlinesOf } from '../deadlines.ts';
import { ANNEAL } from '../tuning.ts';
import { Energy } from './energy.ts';

export class Walk {
  readonly repair: Repair;
  readonly tally: Tally;
  /** By job. */
  readonly penalties: Float64Array;
  readonly #problem: CompiledProblem;
  readonly #energy: Energy;
  readonly #deadline: Float64Array;
  readonly #mending: Mending;
  /** The sum of the penalties, as kept and with the move so far. */
  #keptPenalty = 0;
  #penalty = 0;
  #keptCharge = 0;
  #missesLocks = false;
  /** The jobs whose penalties the move has changed. */
  readonly #jobs: number[] = [];
  /** What the move may come to: the jobs' energy on the way, the lateness of any job, and the work and delay that it causes. */
  #mostEnergy = 0;
  #mostLateness = 0;
  #lastWork = 0;
  #delayLeft = 0;

  constructor(schedule: Schedule, energy: Energy) {
    const { problem } = schedule;
    this.repair = new Repair(schedule);
    this.tally = new Tally(schedule);
    this.#problem = problem;
    this.#energy = energy;
    this.#deadline = sureDeadlinesOf(problem);
    this.#mending = { pulls: 0, keepsTurn: false, allows: (op, placement) => this.#allows(op, placement) };
    this.penalties = problem.due.map((_, job) => this.#penaltyAtRest(job));
    this.#noteCosts();
    this.sumAfresh();
  }

  /** Between moves. It keeps rounding errors from growing. */
  sumAfresh(): void {
    this.#keptPenalty = sum(this.penalties);
    this.#penalty = this.#keptPenalty;
  }

  /** Settles the move that has been asked of `repair`, and returns whether it raises the energy by no more than `rise`. */
  judge(rise: number, keepsTurn: boolean): boolean {
    const { repair } = this;
    const { meanDuration } = this.#problem;
    const energy = this.#energy;
    const limit = energy.ofJobs(this.#keptPenalty) + rise;
    // A lock is worth any lateness.
    const slack = this.#missesLocks ? Infinity : 0;
    this.#mostEnergy = limit + slack + ANNEAL.hope * meanDuration;
    this.#mostLateness = energy.mostLateness(limit) + slack;
    this.#lastWork = repair.work + ANNEAL.mostWork;
    this.#delayLeft = ANNEAL.mostDelay * meanDuration + slack;
    this.#mending.pulls = ANNEAL.pulls;
    this.#mending.keepsTurn = keepsTurn;
    if (!repair.settle(this.#mending)) return false;
    return energy.ofJobs(this.#penalty) + energy.ofCosts(repair.schedule.costs) - this.#keptCharge <= limit;
  }

  keep(): void {
    const { schedule } = this.repair;
    this.tally.update(schedule.changed);
    this.repair.keep();
    this.#noteCosts();
    this.#jobs.length = 0;
    const hasCancelled = this.#penalty < 1e-6 * this.#keptPenalty;
    this.#keptPenalty = this.#penalty;
    if (hasCancelled) this.sumAfresh();
  }

  takeBack(): void {
    this.repair.takeBack();
    for (const job of this.#jobs) this.penalties[job] = this.#penaltyAtRest(job);
    this.#jobs.length = 0;
    this.#penalty = this.#keptPenalty;
  }

  #noteCosts(): void {
    const { costs } = this.repair.schedule;
    this.#keptCharge = this.#energy.ofCosts(costs);
    this.#missesLocks = costs.missedLocks > 0;
  }

  #penaltyAtRest(job: number): number {
    return this.#energy.penaltyOf(job, this.repair.schedule.at(lastOf(this.#problem, job)).nextReady);
  }

  #allows(op: number, { nextReady }: Placement): boolean {
    const problem = this.#problem;
    const delay = nextReady - (this.repair.schedule.keptAt(op)?.nextReady ?? nextReady);
    this.#delayLeft -= Math.min(delay, ANNEAL.delayOfOne * problem.meanDuration);
    if (this.repair.work > this.#lastWork || this.#delayLeft < 0) return false;
    if (delay > 0 && nextReady - this.#deadline[op] > this.#mostLateness) return false;
    if (!isLast(problem, op)) return true;
    const job = problem.job[op];
    const penalty = this.#energy.penaltyOf(job, nextReady);
    this.#penalty += penalty - this.penalties[job];
    this.penalties[job] = penalty;
    this.#jobs.push(job);
    return delay <= 0 || this.#energy.ofJobs(this.#penalty) <= this.#mostEnergy;
  }
}
