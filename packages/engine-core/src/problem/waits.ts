import { type CompiledProblem, isFirst, lastOf, shortestTime } from './problem.ts';

const SLOTS = 2 ** 12;

/** Waits by the wall clock. Going through the calendar is slow, and a search asks the same again and again. */
export class Waits {
  readonly #problem: CompiledProblem;
  readonly #pauses: boolean;
  /** Three for each slot: the end, the wait, and the answer. */
  readonly #known = new Float64Array(3 * SLOTS);

  constructor(problem: CompiledProblem) {
    this.#problem = problem;
    this.#pauses = problem.time.pauses;
  }

  /** When the job may go on from the operation. `ends` is by operation, and has this one and all that it waits for. */
  after(op: number, ends: Float64Array): number {
    const { time } = this.#problem;
    const end = ends[op];
    const wait = this.#problem.wait[op];
    if (wait === 0 || !this.#pauses || end === Infinity) return end + wait;
    if (this.#mayBeginWhileClosed(op)) return time.afterWait(end, wait, this.#arrival(op, ends));
    const known = this.#known;
    const at = 3 * ((end + 7 * wait) % SLOTS);
    if (known[at] !== end || known[at + 1] !== wait) {
      known[at] = end;
      known[at + 1] = wait;
      known[at + 2] = time.afterWait(end, wait);
    }
    return known[at + 2];
  }

  /** Only a step that takes no time can end while the shop is closed, and not if it follows work at once. */
  #mayBeginWhileClosed(op: number): boolean {
    const problem = this.#problem;
    if (shortestTime(problem, op) > 0) return false;
    return isFirst(problem, op) || problem.wait[op - 1] > 0 || shortestTime(problem, op - 1) === 0;
  }

  /** The moment on the wall clock at which the job gets to the operation. */
  #arrival(op: number, ends: Float64Array): number {
    const problem = this.#problem;
    const left = (earlier: number): number => {
      const arrived = this.#mayBeginWhileClosed(earlier) ? this.#arrival(earlier, ends) : undefined;
      return problem.time.endedAt(ends[earlier], arrived) + problem.wait[earlier];
    };
    if (!isFirst(problem, op)) return left(op - 1);
    const job = problem.job[op];
    const released = problem.time.releasedAt(problem.release[job]);
    return problem.after[job].reduce((latest, part) => Math.max(latest, left(lastOf(problem, part))), released);
  }
}
