// The chains of the tabu search. A topological order is kept up as operations move, so that heads are worked out again
// only after the change and tails only before it.
import type { IndexedSchedule } from '@shopcrew/core-model/indexed';
import { Chains } from '../chains.ts';
import type { StaffedShop } from '../staffed-shop.ts';

export class Graph extends Chains {
  /** By operation: its place in the order. */
  readonly #position: Int32Array;
  readonly #carried: Int32Array;
  /** By node. */
  readonly #isCarried: Uint8Array;

  constructor(staffed: StaffedShop, from: IndexedSchedule) {
    super(staffed, from);
    this.#position = new Int32Array(this.order.length);
    this.#carried = new Int32Array(this.order.length);
    this.#isCarried = new Uint8Array(this.end.length);
    this.order.forEach((op, at) => {
      this.#position[op] = at;
    });
  }

  /** Whether `op` can follow `other` without a cycle. It errs toward no. */
  canFollow(op: number, other: number): boolean {
    const next = this.jobNext[op];
    if (other >= this.unit.length || next >= this.unit.length) return true;
    return (
      next !== other &&
      (this.tail[next] - this.duration[next] < this.tail[other] ||
        this.end[next] > this.end[other] - this.duration[other])
    );
  }

  canPrecede(op: number, other: number): boolean {
    const previous = this.jobPrevious[op];
    if (other >= this.unit.length || previous >= this.unit.length) return true;
    return (
      previous !== other &&
      (this.end[previous] - this.duration[previous] < this.end[other] ||
        this.tail[previous] > this.tail[other] - this.duration[other])
    );
  }

  /** Puts the operation straight after a node, on that node's unit. Returns how many operations were worked out again. */
  move(op: number, after: number): number {
    const { previous, next } = this;
    const count = this.unit.length;
    const oldNeighbours = [previous[op], next[op]];
    this.relink(op, after);

    const position = this.#position;
    const at = position[op];
    let to = at;
    if (after < count && position[after] > at) to = this.#carry(op, position[after], 1, this.jobPrevious, previous);
    else if (next[op] < count && position[next[op]] < at) {
      to = this.#carry(op, position[next[op]], -1, this.jobNext, next);
    }
    const first = Math.min(at, to, oldNeighbours[1] < count ? position[oldNeighbours[1]] : at);
    const last = Math.max(at, to, oldNeighbours[0] < count ? position[oldNeighbours[0]] : at);
    this.evaluate(first, last);
    return count - first + last;
  }

  /** Mends the order: `op`, and all that depends on it as far as position `to`, goes just past `to`. */
  #carry(op: number, to: number, step: 1 | -1, byJob: Int32Array, byUnit: Int32Array): number {
    const { order } = this;
    const position = this.#position;
    const isCarried = this.#isCarried;
    let write = position[op];
    let carried = 0;
    for (let read = write; read !== to + step; read += step) {
      const other = order[read];
      if (other === op || isCarried[byJob[other]] || isCarried[byUnit[other]]) {
        this.#carried[carried++] = other;
        isCarried[other] = 1;
      } else {
        order[write] = other;
        position[other] = write;
        write += step;
      }
    }
    for (let i = 0; i < carried; i++, write += step) {
      const other = this.#carried[i];
      isCarried[other] = 0;
      order[write] = other;
      position[other] = write;
    }
    return to;
  }
}
