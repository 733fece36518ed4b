// The chains as one array of whole numbers, with all that is known of a node side by side. A sweep hops from job to job, so
// it is as fast as its memory: here one fetch brings an operation and, mostly, its neighbours in the job.
import { largest, smallest, sum } from '@shopcrew/primitives';
import type { Chains } from '../chains.ts';
import type { StaffedShop } from '../staffed-shop.ts';

/** The fields of a record. Backward, `END` and `TAIL` change places, and so do `PREVIOUS` and `NEXT`. */
export const END = 0;
export const TAIL = 1;
export const PREVIOUS = 2;
export const NEXT = 3;
export const DURATION = 4;
/** The number of the last sweep that placed it. */
export const PLACED = 5;
export const RECORD = 6;

/** No path is longer, so that the sum of two still fits in 32 bits. */
const MOST_TICKS = 2 ** 29;
const ALWAYS = 2 ** 30;

/**
 * A node is known by where its record begins. The jobs come first, each between two records that hold its release and its
 * due date, and then the units. Times are in ticks from 0.
 */
export class Records {
  readonly fields: Int32Array;
  /** By operation. */
  readonly nodeOf: Int32Array;
  /** The record before each job, and the one after the last. */
  readonly betweenJobs: Int32Array;
  readonly firstUnit: number;
  /** 1, unless the shop's times are too long for that. Rounding can then misjudge a move, but never makes a cycle. */
  readonly tick: number;
  /** The lateness of a path of no ticks. */
  readonly #zero: number;

  constructor({ shop }: StaffedShop, { end, tail, duration, previous, next, firstUnitNode }: Chains) {
    const { operationCount, firstOperation, jobCount, job } = shop;
    const firstRelease = smallest(shop.release);
    const leastTail = -largest(shop.due);
    const longestPath = largest(end) - firstRelease + sum(duration) + largest(tail) - leastTail;
    this.tick = Math.max(1, Math.ceil(longestPath / MOST_TICKS));
    this.#zero = firstRelease + leastTail;
    this.nodeOf = job.map((j, op) => RECORD * (op + j + 1));
    this.betweenJobs = firstOperation.map((op, j) => RECORD * (op + j));
    this.firstUnit = RECORD * (firstUnitNode + 1);
    const fields = new Int32Array(RECORD * (end.length + 1));
    this.fields = fields;

    const recordOf = (node: number): number => (node < operationCount ? this.nodeOf[node] : RECORD * (node + 1));
    const ticks = (time: number): number => Math.ceil(Math.max(0, time) / this.tick);
    for (let j = 0; j <= jobCount; j++) {
      const between = this.betweenJobs[j];
      if (j < jobCount) fields[between + END] = ticks(shop.release[j] - firstRelease);
      if (j > 0) fields[between + TAIL] = ticks(-shop.due[j - 1] - leastTail);
      fields[between + PLACED] = ALWAYS;
    }
    for (let node = 0; node < end.length; node++) {
      if (node >= operationCount && node < firstUnitNode) continue;
      const record = recordOf(node);
      fields[record + END] = ticks(end[node] - firstRelease);
      fields[record + TAIL] = ticks(tail[node] - leastTail);
      fields[record + PREVIOUS] = recordOf(previous[node]);
      fields[record + NEXT] = recordOf(next[node]);
      if (node < operationCount) fields[record + DURATION] = ticks(duration[node]);
    }
  }

  latenessOf(path: number): number {
    return this.#zero + path * this.tick;
  }
}
