import { type Floor, isFirst, lastOf, shortestTime } from './problem.ts';

const SLOTS = 2 ** 12;

/** Waits by the wall clock. Going through the calendar is slow, and a search asks the same again and again. */
export class Waits {
  readonly #floor: Floor;
  readonly #pauses: boolean;
  /** Three for each slot: the end, the wait, and the answer. */
  readonly #known = new Float64Array(3 * SLOTS);

  constructor(floor: Floor) {
    this.#floor = floor;
    this.#pauses = floor.time.pauses;
  }

  /** When the job may go on from the operation. `ends` is by operation, and has this one and all that it waits for. */
  after(op: number, ends: Float64Array): number {
    const { time } = this.#floor;
    const end = ends[op];
    const wait = this.#floor.wait[op];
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
    const floor = this.#floor;
    if (shortestTime(floor, op) > 0) return false;
    return isFirst(floor, op) || floor.wait[op - 1] > 0 || shortestTime(floor, op - 1) === 0;
  }

  /** The moment on the wall clock at which the job gets to the operation. */
  #arrival(op: number, ends: Float64Array): number {
    const floor = this.#floor;
    const left = (earlier: number): number => {
      const arrived = this.#mayBeginWhileClosed(earlier) ? this.#arrival(earlier, ends) : undefined;
      return floor.time.endedAt(ends[earlier], arrived) + floor.wait[earlier];
    };
    if (!isFirst(floor, op)) return left(op - 1);
    const job = floor.job[op];
    const released = floor.time.releasedAt(floor.release[job]);
    return floor.after[job].reduce((latest, part) => Math.max(latest, left(lastOf(floor, part))), released);
  }
}
