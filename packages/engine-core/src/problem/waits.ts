import { type CompiledProblem, isFirst } from './problem.ts';

const SLOTS = 2 ** 12;

/** Waits by the wall clock. Going through the calendar is slow, and a search asks the same again and again. */
export class Waits {
  readonly #problem: CompiledProblem;
  readonly #pauses: boolean;
  readonly #endOf: (op: number) => number;
  /** Three for each slot: the end, the wait, and the answer. */
  readonly #known = new Float64Array(3 * SLOTS);

  /** `endOf` is asked only about what an operation waits for. */
  constructor(problem: CompiledProblem, endOf: (op: number) => number) {
    this.#endOf = endOf;
    this.#problem = problem;
    this.#pauses = problem.time.pauses;
  }

  /** When the job may go on from the operation, if that ends at `end`. */
  after(op: number, end: number): number {
    const { time } = this.#problem;
    const wait = this.#problem.wait[op];
    if (wait === 0 || !this.#pauses || end === Infinity) return end + wait;
    if (this.#mayBeginWhileClosed(op)) return time.afterWait(end, wait, this.#arrival(op));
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
    if (problem.shortest[op] > 0) return false;
    return (
      isFirst(problem, op) || problem.notBefore[op] > 0 || problem.wait[op - 1] > 0 || problem.shortest[op - 1] === 0
    );
  }

  /** The moment on the wall clock at which the job gets to the operation. */
  #arrival(op: number): number {
    const problem = this.#problem;
    const left = (earlier: number): number => {
      const arrived = this.#mayBeginWhileClosed(earlier) ? this.#arrival(earlier) : undefined;
      return problem.time.endedAt(this.#endOf(earlier), arrived) + problem.wait[earlier];
    };
    const { start, items } = problem.arcsIn;
    const released = problem.time.releasedAt(problem.notBefore[op]);
    return items
      .subarray(start[op], start[op + 1])
      .reduce((latest, earlier) => Math.max(latest, left(earlier)), released);
  }
}
