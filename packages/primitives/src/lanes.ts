import type { Gaps } from './gaps.ts';

/**
 * The tasks of each machine or person in order of time, with the gaps between them kept up to date. A lane is a ring: its
 * head stands before its first task and after its last. Heads are numbered after the tasks.
 */
export class Lanes {
  /** By task or head. */
  readonly lane: Int32Array;
  readonly previous: Int32Array;
  readonly next: Int32Array;
  readonly #start: Float64Array;
  readonly #end: Float64Array;
  readonly #tasks: number;
  readonly #gapsOf: Gaps[][];

  /** By lane: when it is first free, and the sets that its gaps belong to. */
  constructor(tasks: number, freeAt: ArrayLike<number>, gapsOf: Gaps[][]) {
    const size = tasks + gapsOf.length;
    this.lane = new Int32Array(size);
    this.previous = new Int32Array(size);
    this.next = new Int32Array(size);
    this.#start = new Float64Array(size).fill(Infinity);
    this.#end = new Float64Array(size);
    this.#tasks = tasks;
    this.#gapsOf = gapsOf;
    for (let head = tasks; head < size; head++) {
      this.lane[head] = head - tasks;
      this.#end[head] = freeAt[head - tasks];
      this.#link(head, head);
    }
  }

  headOf(lane: number): number {
    return this.#tasks + lane;
  }

  isHead(task: number): boolean {
    return task >= this.#tasks;
  }

  /** When what comes before it ends. */
  freeBefore(task: number): number {
    return this.#end[this.previous[task]];
  }

  /** Fills the lanes at first, in order of time. `open` must follow. */
  append(task: number, lane: number, start: number, end: number): void {
    this.#put(task, this.headOf(lane), start, end);
    this.#addGap(task);
  }

  /** Adds the gap that ends each lane. */
  open(): void {
    this.#gapsOf.forEach((_, lane) => this.#addGap(this.headOf(lane)));
  }

  insert(task: number, next: number, start: number, end: number): void {
    this.#removeGap(next);
    this.#put(task, next, start, end);
    this.#addGap(task);
    this.#addGap(next);
  }

  remove(task: number): void {
    const next = this.next[task];
    this.#removeGap(task);
    this.#removeGap(next);
    this.#link(this.previous[task], next);
    this.#addGap(next);
  }

  #put(task: number, next: number, start: number, end: number): void {
    this.lane[task] = this.lane[next];
    this.#start[task] = start;
    this.#end[task] = end;
    this.#link(this.previous[next], task);
    this.#link(task, next);
  }

  #link(first: number, second: number): void {
    this.next[first] = second;
    this.previous[second] = first;
  }

  #addGap(next: number): void {
    const from = this.freeBefore(next);
    if (from >= this.#start[next]) return;
    for (const gaps of this.#gapsOf[this.lane[next]]) gaps.add(from, this.#start[next], next);
  }

  #removeGap(next: number): void {
    const from = this.freeBefore(next);
    if (from >= this.#start[next]) return;
    for (const gaps of this.#gapsOf[this.lane[next]]) gaps.remove(from, next);
  }
}
