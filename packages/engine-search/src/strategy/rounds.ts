// The search for a sum goes in rounds, each a whole cooling and several times as long as the last. So a small shop is soon done
// with, and a long run is not spent on short rounds: one that would leave too little for the next takes all the rest.
import { ROUNDS } from './tuning.ts';

export class Rounds {
  /** The effort of the last whole round. */
  finished = 0;
  /** Counted from 0. */
  number = 0;
  readonly #ofRun: (effort: number) => number;
  /** The effort and the share of the run at which this round began. */
  #effortAt = 0;
  #shareAt = 0;
  #length: number;

  /** `ofRun` is the share of the run that has passed. */
  constructor(operations: number, ofRun: (effort: number) => number) {
    this.#ofRun = ofRun;
    this.#length = ROUNDS.first.perOperation * operations + ROUNDS.first.perSquaredOperation * operations ** 2;
  }

  /** The effort that was spent before this round. */
  get beganAt(): number {
    return this.#effortAt;
  }

  /** How much of the round has passed when so much effort is spent. The next begins when one is over. */
  progressAt(effort: number): number {
    const share = this.#ofRun(effort);
    if (effort - this.#effortAt >= this.#length) this.#begin(effort, share);
    const ofRest = this.#shareAt < 1 ? (share - this.#shareAt) / (1 - this.#shareAt) : 1;
    return Math.max(ofRest, (effort - this.#effortAt) / this.#length);
  }

  #begin(effort: number, share: number): void {
    const effortLeft = (effort * (1 - share)) / share;
    this.finished = this.#length;
    this.number++;
    this.#effortAt = effort;
    this.#shareAt = share;
    this.#length *= ROUNDS.growth;
    if (this.#length > ROUNDS.mostShare * effortLeft) this.#length = Infinity;
  }
}
