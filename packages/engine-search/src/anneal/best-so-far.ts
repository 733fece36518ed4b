import { type Placement, type Posts, Schedule, type Score, type Scored, solutionOf } from '@shopcrew/engine-core';

/** The best schedule that a search has passed. To note a better one costs only what has changed since the last. */
export class BestSoFar {
  score: Score;
  readonly #schedule: Schedule;
  readonly #placements: (Placement | undefined)[];
  readonly #isStale: Uint8Array;
  readonly #stale: number[] = [];
  #posts: Posts;

  constructor(schedule: Schedule, score: Score) {
    this.score = score;
    this.#schedule = schedule;
    this.#placements = schedule.placements.slice();
    this.#isStale = new Uint8Array(schedule.problem.operationCount);
    this.#posts = schedule.roster.posts;
  }

  get scored(): Scored {
    return { solution: solutionOf(this.#schedule.problem, this.#placements, this.#posts), score: this.score };
  }

  /** Call before each change is kept. */
  follow(): void {
    for (const op of this.#schedule.changed) {
      if (!this.#isStale[op]) this.#stale.push(op);
      this.#isStale[op] = 1;
    }
  }

  /** The schedule as it is now. */
  note(score: Score): void {
    for (const op of this.#stale) {
      this.#placements[op] = this.#schedule.placements[op];
      this.#isStale[op] = 0;
    }
    this.#stale.length = 0;
    this.#posts = this.#schedule.roster.posts;
    this.score = score;
  }
}
