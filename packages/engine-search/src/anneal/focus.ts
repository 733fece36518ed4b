// Chooses the operation that each move starts from. Most are among what a late job, or a missed lock, really waited for.
import { lastArrivalAt, lastOf, lockStrainOf, NOTHING } from '@shopcrew/engine-core';
import { firstAtLeast, Random, range } from '@shopcrew/primitives';
import { FOCUS } from '../tuning.ts';
import { Walk } from './walk.ts';

export class Focus {
  readonly #walk: Walk;
  readonly #random: Random;
  /** By job: the sum of the penalties up to and with its own. */
  readonly #shares: Float64Array;
  readonly #locked: number[];
  /** What one job or lock waited for, from the last backward. */
  readonly #chain: number[] = [];
  #untilChain = 0;
  #untilShares = 0;

  constructor(walk: Walk, random: Random) {
    const { anchors, operationCount } = walk.repair.schedule.problem;
    this.#walk = walk;
    this.#random = random;
    this.#shares = walk.penalties.slice();
    this.#locked = range(operationCount).filter((op) => anchors[op]);
  }

  next(): number {
    const random = this.#random;
    if (this.#untilShares-- <= 0) this.#weighJobs();
    if (this.#untilChain-- <= 0) this.#follow(this.#missedLock() ?? this.#lateJobsEnd());
    if (random.fraction() < FOCUS.critical) return this.#chain[random.below(this.#chain.length)];
    return random.below(this.#walk.repair.schedule.problem.operationCount);
  }

  #weighJobs(): void {
    const { penalties } = this.#walk;
    let total = 0;
    penalties.forEach((penalty, job) => {
      total += penalty;
      this.#shares[job] = total;
    });
    this.#walk.sumAfresh();
    this.#untilShares = FOCUS.moves + FOCUS.movesPerJob * penalties.length;
  }

  #lateJobsEnd(): number {
    const shares = this.#shares;
    const job = firstAtLeast(shares, this.#random.fraction() * shares[shares.length - 1]);
    return lastOf(this.#walk.repair.schedule.problem, Math.min(job, shares.length - 1));
  }

  #missedLock(): number | undefined {
    const { schedule } = this.#walk.repair;
    if (schedule.costs.missedLocks === 0 || this.#random.fraction() > FOCUS.locks) return undefined;
    const missed = this.#locked.filter((op) => lockStrainOf(schedule.problem, op, schedule.at(op)) > 0);
    return missed[this.#random.below(missed.length)];
  }

  /** A long wait in a queue says less than the job's own steps do, so the chain often goes back along the job. */
  #follow(last: number): void {
    const { schedule } = this.#walk.repair;
    const chain = this.#chain;
    const ownShare = this.#random.fraction() < FOCUS.ownSteps ? 1 : 0;
    chain.length = 0;
    for (let op = last; op !== NOTHING && chain.length < FOCUS.longest;) {
      chain.push(op);
      op = ownShare ? lastArrivalAt(schedule, op) : schedule.at(op).blocker;
    }
    this.#untilChain = Math.min(FOCUS.moves, chain.length);
  }
}
