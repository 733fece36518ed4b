// A schedule as a line of steps, in which each comes after those before it in its job and on its machine. The machines'
// sequences are those of the disjunctive graph. People have none: going down the line, each operation takes whichever of its
// equally fast people lets it start soonest. A change is tried, timed from its first position on, and kept or taken back.
import { type Arrangement, type Graph, larger } from '../tabu/graph.ts';
import type { Layout } from '../tabu/layout.ts';
import { Manning } from './people.ts';

export class Line {
  readonly layout: Layout;
  /** As in `Graph`, which lends its arrays and its rings of machines. */
  readonly order: Int32Array;
  readonly position: Int32Array;
  readonly end: Int32Array;
  readonly posting: Int32Array;
  readonly duration: Int32Array;
  readonly changeover: Int32Array;
  readonly machinePrevious: Int32Array;
  readonly machineNext: Int32Array;
  readonly people: Manning | undefined;
  /** The steps that have been timed or moved. */
  work = 0;

  readonly #graph: Graph;
  readonly #keptOrder: Int32Array;
  readonly #keptEnd: Int32Array;
  /** The positions that the change has touched. */
  #first: number;
  #last = -1;
  /** For each operation that it has moved: the operation, its old posting, and the node that it followed. */
  readonly #moved: number[] = [];
  #movedCount = 0;
  readonly #carried: Int32Array;
  readonly #isCarried: Uint8Array;

  /** The graph is used up. */
  constructor(graph: Graph) {
    const { layout } = graph;
    this.layout = layout;
    this.order = graph.order;
    this.position = graph.position;
    this.end = graph.end;
    this.posting = graph.posting;
    this.duration = graph.duration;
    this.changeover = graph.changeover;
    this.machinePrevious = graph.machinePrevious;
    this.machineNext = graph.machineNext;
    this.people = layout.hasPeople ? new Manning(graph) : undefined;
    this.#graph = graph;
    this.#keptOrder = graph.order.slice();
    this.#keptEnd = graph.end.slice();
    this.#carried = new Int32Array(layout.steps);
    this.#isCarried = new Uint8Array(layout.none + 1);
    graph.personPrevious.fill(layout.none);
    graph.personNext.fill(layout.none);
    this.#first = 0;
    this.time();
    this.keep();
  }

  /** Writes down what is kept, with the people that were taken. */
  copyTo({ order, posting }: Arrangement): void {
    order.set(this.order);
    posting.set(this.people?.keptPosting ?? this.posting);
  }

  /** Puts an operation straight after a node of that posting's machine. It keeps its position. */
  relink(op: number, posting: number, after: number): void {
    this.#moved[this.#movedCount++] = op;
    this.#moved[this.#movedCount++] = this.posting[op];
    this.#moved[this.#movedCount++] = this.machinePrevious[op];
    this.#graph.unlink(op);
    this.#graph.link(op, posting, after, this.layout.none);
    this.#touch(this.position[op], this.position[op]);
  }

  /** Puts an operation straight before `other`, which is ahead of it and on that posting's machine. False on a cycle. */
  putAhead(op: number, posting: number, other: number): boolean {
    this.relink(op, posting, this.machinePrevious[other]);
    return this.bringAhead(op, other);
  }

  /** Puts an operation straight after a later one of its machine. False on a cycle. */
  putBehind(op: number, other: number): boolean {
    this.relink(op, this.posting[op], other);
    return this.sendBehind(op, other);
  }

  /** Takes `op`, and all that it waits for, ahead of `other`. False if it waits for that. */
  bringAhead(op: number, other: number): boolean {
    return this.#carry(op, other, -1, this.layout.jobNext, this.machineNext);
  }

  /** Takes `op`, and all that wait for it, behind `other`. False if that waits for it. */
  sendBehind(op: number, other: number): boolean {
    return this.#carry(op, other, 1, this.layout.jobPrevious, this.machinePrevious);
  }

  /** A change that puts the steps in the order of their starts. */
  sort(): void {
    const { order, position, end, duration } = this;
    for (let at = 1; at < order.length; at++) {
      const step = order[at];
      const start = end[step] - duration[step];
      let to = at;
      for (; to > 0 && end[order[to - 1]] - duration[order[to - 1]] > start; to--) {
        order[to] = order[to - 1];
        position[order[to]] = to;
      }
      order[to] = step;
      position[step] = to;
      if (to < at) this.#touch(to, at);
    }
    this.work += order.length;
  }

  /** Works out the ends after a change. */
  time(): void {
    const { order, end, duration, changeover, machinePrevious } = this;
    const { steps, jobPrevious } = this.layout;
    this.work += steps - this.#first;
    if (this.people) {
      this.people.time(this.#first);
    } else if (this.#graph.hasChangeovers) {
      for (let at = this.#first; at < steps; at++) {
        const step = order[at];
        end[step] = larger(end[jobPrevious[step]], end[machinePrevious[step]] + changeover[step]) + duration[step];
      }
    } else {
      for (let at = this.#first; at < steps; at++) {
        const step = order[at];
        end[step] = (larger(end[jobPrevious[step]], end[machinePrevious[step]]) + duration[step]) | 0;
      }
    }
  }

  /** The change must have been timed. */
  keep(): void {
    for (let at = this.#first; at <= this.#last; at++) this.#keptOrder[at] = this.order[at];
    this.#keptEnd.set(this.end);
    this.people?.keep();
    this.#movedCount = 0;
    this.#first = this.order.length;
    this.#last = -1;
  }

  takeBack(): void {
    const { order, position } = this;
    const moved = this.#moved;
    for (let at = this.#first; at <= this.#last; at++) {
      order[at] = this.#keptOrder[at];
      position[order[at]] = at;
    }
    for (let i = this.#movedCount - 3; i >= 0; i -= 3) {
      this.#graph.unlink(moved[i]);
      this.#graph.link(moved[i], moved[i + 1], moved[i + 2], this.layout.none);
    }
    this.end.set(this.#keptEnd);
    this.#movedCount = 0;
    this.#first = order.length;
    this.#last = -1;
  }

  #touch(first: number, last: number): void {
    if (first < this.#first) this.#first = first;
    if (last > this.#last) this.#last = last;
  }

  /** Walks from `op` to `other`, taking along each step whose neighbour, `inJob` or `onMachine`, is being carried. */
  #carry(op: number, other: number, direction: number, inJob: Int32Array, onMachine: Int32Array): boolean {
    const { order, position } = this;
    const carried = this.#carried;
    const isCarried = this.#isCarried;
    const from = position[op];
    const to = position[other];
    let count = 1;
    let write = from;
    carried[0] = op;
    isCarried[op] = 1;
    for (let at = from + direction; at !== to + direction; at += direction) {
      const step = order[at];
      if (isCarried[inJob[step]] | isCarried[onMachine[step]]) {
        isCarried[step] = 1;
        carried[count++] = step;
      } else {
        order[write] = step;
        position[step] = write;
        write += direction;
      }
    }
    const isSound = !isCarried[other];
    for (let i = 0; i < count; i++, write += direction) {
      order[write] = carried[i];
      position[carried[i]] = write;
      isCarried[carried[i]] = 0;
    }
    this.work += Math.abs(from - to);
    this.#touch(Math.min(from, to), Math.max(from, to));
    return isSound;
  }
}
