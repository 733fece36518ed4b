// One sweep places every operation once, in order of time, and so makes the heads exact. The tails are those of the sweep before,
// which ran the other way. Before an operation is placed, one of the next few on its unit may go ahead of it. That is judged in
// constant time, by the longest path through the reordered operations, with and without the move.
//
// No move makes a cycle: an operation goes ahead only if the one before it in its job is placed, so each is placed after all that
// it follows. The code reads as if the sweep ran forward. `| 0` keeps each sum in 32 bits, which spares a check for overflow.
import { SWEEPS } from '../tuning.ts';
import { DURATION, END, NEXT, PLACED, PREVIOUS, RECORD, type Records, TAIL } from './records.ts';

/** A sweep draws from a table of this many tolerances. */
export const TOLERANCES = 256;

/** Which is larger is a coin toss that the processor cannot predict, so it is picked by arithmetic and not by a branch. */
const max = (a: number, b: number): number => (a - ((a - b) & ((a - b) >> 31))) | 0;

export class Sweeper {
  /** The longest path after the last sweep, in ticks. */
  longest = 0;
  readonly #records: Records;
  /** The nodes as the last sweep placed them, and their starts. */
  readonly #placed: Int32Array;
  readonly #starts: Int32Array;
  /** The nodes for the next sweep, each after those that it follows. */
  readonly #agenda: Int32Array;
  readonly #bucketStart: Int32Array;
  #sweeps = 0;

  /** `order` has each operation after those that it follows. */
  constructor(records: Records, order: Int32Array) {
    this.#records = records;
    this.#agenda = order.map((op) => records.nodeOf[op]).reverse();
    this.#placed = new Int32Array(order.length);
    this.#starts = new Int32Array(order.length);
    this.#bucketStart = new Int32Array((order.length >> 1) + 3);
  }

  /** Backward and forward in turn. A move is made if it lengthens its path by less than a tolerance, drawn by `seed`. */
  sweep(tolerances: Int32Array, seed: number): void {
    this.#sweeps++;
    this.#placeAll(tolerances, seed);
    this.longest = this.#longestPath();
    this.#turnAround();
  }

  #placeAll(tolerances: Int32Array, seed: number): void {
    const { fields, firstUnit } = this.#records;
    const { longestMove } = SWEEPS;
    const placed = this.#placed;
    const starts = this.#starts;
    const agenda = this.#agenda;
    const now = this.#sweeps;
    const backward = now & 1;
    const end = END ^ backward;
    const tail = TAIL ^ backward;
    const previous = PREVIOUS ^ backward;
    const next = NEXT ^ backward;
    const alongJob = (RECORD - 2 * RECORD * backward) | 0;
    let draw = seed | 0;
    for (let at = 0, write = 0; at < agenda.length;) {
      const first = agenda[at];
      if (fields[(first + PLACED) | 0] === now) {
        at++;
        continue;
      }
      // A linear congruential step. Its top byte is random enough here, at a fraction of the cost of `Random`.
      draw = (Math.imul(draw, 1664525) + 1013904223) | 0;
      const tolerance = tolerances[draw >>> 24];
      const unitFree = fields[(fields[(first + previous) | 0] + end) | 0];
      let chosen = first;
      let start = max(unitFree, fields[(first - alongJob + end) | 0]);

      // Of the operations to be passed: their work, and when the last ends. Then the longest path that leaves them along a job,
      // from when the first may start, and from time 0.
      let work = fields[(first + DURATION) | 0];
      let workEnds = (start + work) | 0;
      let jobTail = (work + fields[(first + alongJob + tail) | 0]) | 0;
      let jobPath = (start + jobTail) | 0;
      let op = fields[(first + next) | 0];
      for (let passed = 0; passed < longestMove && op < firstUnit; passed++) {
        const ready = fields[(op - alongJob + end) | 0];
        const duration = fields[(op + DURATION) | 0];
        const ownTail = fields[(op + alongJob + tail) | 0];
        const after = fields[(op + next) | 0];
        const unitTail = fields[(after + tail) | 0];
        const endBehind = (max(workEnds, ready) + duration) | 0;
        const endAhead = (max(unitFree, ready) + duration) | 0;
        const pathBehind = max(jobPath, (endBehind + max(ownTail, unitTail)) | 0);
        const pathAhead = max(
          max(jobPath, (endAhead + max(ownTail, jobTail)) | 0),
          (max((endAhead + work) | 0, workEnds) + unitTail) | 0,
        );
        if (((pathAhead - pathBehind) | 0) < tolerance && fields[(op - alongJob + PLACED) | 0] >= now) {
          this.#putAhead(op, first, backward);
          chosen = op;
          start = (endAhead - duration) | 0;
          break;
        }
        work = (work + duration) | 0;
        workEnds = endBehind;
        jobTail = max(jobTail, (work + ownTail) | 0);
        jobPath = max(jobPath, (endBehind + ownTail) | 0);
        op = after;
      }

      fields[(chosen + end) | 0] = (start + fields[(chosen + DURATION) | 0]) | 0;
      fields[(chosen + PLACED) | 0] = now;
      placed[write] = chosen;
      starts[write] = start;
      write++;
    }
  }

  /** It is read where a job meets the record that closes it, since the tails inside a job are a sweep old. */
  #longestPath(): number {
    const { fields, betweenJobs } = this.#records;
    const backward = this.#sweeps & 1;
    let longest = 0;
    for (let job = 1; job < betweenJobs.length; job++) {
      const before = backward ? betweenJobs[job - 1] : betweenJobs[job] - RECORD;
      longest = max(longest, fields[before + END] + fields[before + RECORD + TAIL]);
    }
    return longest;
  }

  /** Relinks the unit, and mends the tails of the operations that are passed, by which the next moves are judged. */
  #putAhead(op: number, first: number, backward: number): void {
    const { fields } = this.#records;
    const tail = TAIL ^ backward;
    const previous = PREVIOUS ^ backward;
    const next = NEXT ^ backward;
    const alongJob = (RECORD - 2 * RECORD * backward) | 0;
    const before = fields[first + previous];
    const last = fields[op + previous];
    const after = fields[op + next];
    fields[last + next] = after;
    fields[after + previous] = last;
    fields[before + next] = op;
    fields[op + previous] = before;
    fields[op + next] = first;
    fields[first + previous] = op;
    let time = fields[after + tail];
    for (let other = last; other !== op; other = fields[other + previous]) {
      time = (max(fields[other + alongJob + tail], time) + fields[other + DURATION]) | 0;
      fields[other + tail] = time;
    }
  }

  /** The next agenda is by start, latest first. A counting sort into coarse buckets will do, since it keeps the order within each. */
  #turnAround(): void {
    const placed = this.#placed;
    const starts = this.#starts;
    const bucketStart = this.#bucketStart;
    const agenda = this.#agenda;
    const shift = 32 - Math.clz32(this.longest / (bucketStart.length - 2));
    const last = this.longest >> shift;
    bucketStart.fill(0);
    for (let at = 0; at < placed.length; at++) bucketStart[last - (starts[at] >> shift) + 1]++;
    for (let i = 0; i < last; i++) bucketStart[i + 1] += bucketStart[i];
    for (let at = placed.length - 1; at >= 0; at--) agenda[bucketStart[last - (starts[at] >> shift)]++] = placed[at];
  }
}
