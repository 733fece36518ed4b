// The order of a solution, and changes to it that can be taken back. An operation that moves takes along those that it
// waits for, or that wait for it, each about its own length apart.
import { type CompiledProblem, isFirst, isLast, lastOf, type Times } from '@shopcrew/engine-core';
import { firstAtLeast } from '@shopcrew/primitives';

/** Keeps apart two operations that go between the same neighbours. */
const HAIR = 2 ** -20;

export class Sequence {
  readonly order: Int32Array;
  /** By operation, as it was at the last `keep`. */
  readonly position: Int32Array;
  /** The positions that have changed since then. `first` is above `last` if none has. */
  first = 0;
  last = -1;
  readonly #problem: CompiledProblem;
  readonly #times: Times;
  readonly #kept: Int32Array;
  /** The starts in ascending order, which say about where in the order a time lies. */
  readonly #sortedStarts: Float64Array;
  /** By operation: where it is to go, between two positions. NaN if it stays. */
  readonly #slot: Float64Array;
  readonly #moved: number[] = [];

  constructor(problem: CompiledProblem, order: Int32Array, times: Times) {
    this.order = order;
    this.position = new Int32Array(order.length);
    this.#problem = problem;
    this.#times = times;
    this.#kept = order.slice();
    this.#sortedStarts = new Float64Array(order.length);
    this.#slot = new Float64Array(order.length).fill(NaN);
    this.last = order.length - 1;
    this.keep();
  }

  noteTimes(): void {
    this.#sortedStarts.set(this.#times.start);
    this.#sortedStarts.sort();
  }

  /** Moves it to about where operations start at that time. */
  moveToTime(op: number, time: number): void {
    this.#move(op, firstAtLeast(this.#sortedStarts, time) - 0.5, time);
  }

  /** Moves it just before the other, or just behind. */
  moveBeside(op: number, other: number, side: -1 | 1): void {
    const { start, end } = this.#times;
    this.#move(op, this.position[other] + side / 2, side < 0 ? start[other] : end[other]);
  }

  /** Puts all but the running operations in order of their starts. */
  sortByStart(): void {
    const { start } = this.#times;
    this.first = this.#problem.running.length;
    this.last = this.order.length - 1;
    this.order.subarray(this.first).sort((a, b) => start[a] - start[b] || this.position[a] - this.position[b]);
  }

  keep(): void {
    for (let at = this.first; at <= this.last; at++) {
      this.#kept[at] = this.order[at];
      this.position[this.order[at]] = at;
    }
    this.#forget();
  }

  takeBack(): void {
    for (let at = this.first; at <= this.last; at++) this.order[at] = this.#kept[at];
    this.#forget();
  }

  #forget(): void {
    this.first = this.order.length;
    this.last = -1;
  }

  #move(op: number, wanted: number, time: number): void {
    const problem = this.#problem;
    const slot = Math.max(wanted, problem.running.length - 0.5);
    if (problem.isRunning[op]) return;
    const isEarlier = slot < this.position[op];
    const { start, nextReady } = this.#times;
    const waiting = [{ op, slot, time }];
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const known = this.#slot[next.op];
      const at = Number.isNaN(known) ? this.position[next.op] : known;
      if (isEarlier ? at <= next.slot : at >= next.slot) continue;
      if (Number.isNaN(known)) this.#moved.push(next.op);
      this.#slot[next.op] = next.slot;
      for (const other of isEarlier ? this.#before(next.op) : this.#behind(next.op)) {
        const own = Number.isNaN(this.#slot[other]) ? this.position[other] : this.#slot[other];
        if (isEarlier ? own < next.slot : own > next.slot) continue;
        const then = isEarlier
          ? next.time - (nextReady[other] - start[other])
          : next.time + (nextReady[next.op] - start[next.op]);
        const byTime = Math.max(firstAtLeast(this.#sortedStarts, then), problem.running.length) - 0.5;
        waiting.push({
          op: other,
          slot: isEarlier ? Math.min(byTime, next.slot - HAIR) : Math.max(byTime, next.slot + HAIR),
          time: then,
        });
      }
    }
    this.#rearrange();
  }

  #before(op: number): number[] {
    const problem = this.#problem;
    return isFirst(problem, op) ? problem.after[problem.job[op]].map((job) => lastOf(problem, job)) : [op - 1];
  }

  #behind(op: number): number[] {
    const problem = this.#problem;
    return isLast(problem, op) ? problem.before[problem.job[op]].map((job) => problem.firstOperation[job]) : [op + 1];
  }

  #rearrange(): void {
    const slot = this.#slot;
    const moved = this.#moved.sort((a, b) => slot[a] - slot[b]);
    for (const op of moved) {
      this.first = Math.min(this.first, this.position[op], Math.ceil(slot[op]));
      this.last = Math.max(this.last, this.position[op], Math.floor(slot[op]));
    }
    let write = this.first;
    let next = 0;
    for (let read = this.first; read <= this.last; read++) {
      while (next < moved.length && slot[moved[next]] < read) this.order[write++] = moved[next++];
      if (Number.isNaN(slot[this.#kept[read]])) this.order[write++] = this.#kept[read];
    }
    while (next < moved.length) this.order[write++] = moved[next++];
    for (const op of moved) slot[op] = NaN;
    moved.length = 0;
  }
}
