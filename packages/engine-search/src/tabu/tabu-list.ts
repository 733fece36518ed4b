import type { Graph } from './graph.ts';

const BITS = 14;

function slot(first: number, second: number): number {
  return Math.imul(Math.imul(first, 0x9e3779b1) ^ second, 0x85ebca6b) >>> (32 - BITS);
}

/**
 * What was undone lately, and may not come back yet: that an operation is ahead of another, or that it has a machine or a
 * person. Both are pairs of nodes. Pairs are hashed, and the rare clash only forbids a move for a few steps.
 */
export class TabuList {
  now = 0;
  readonly #graph: Graph;
  readonly #until = new Int32Array(2 ** BITS);

  constructor(graph: Graph) {
    this.#graph = graph;
  }

  /** Whether a move, as in `Graph.move`, is forbidden. The operation may be unlinked. */
  forbids(op: number, posting: number, onMachine: number, withPerson: number): boolean {
    const { layout, machineNext, machinePrevious, personNext, personPrevious } = this.#graph;
    const old = this.#graph.posting[op];
    const { machine, person } = layout;
    if (machine[posting] !== machine[old]) {
      if (this.#has(op, machine[posting])) return true;
    } else if (this.#forbidsPassing(op, onMachine, machinePrevious, machineNext)) return true;
    if (person[posting] !== person[old]) return this.#has(op, person[posting]);
    return this.#forbidsPassing(op, withPerson, personPrevious, personNext);
  }

  /** Forbids undoing a move that is about to be made. */
  note(op: number, posting: number, onMachine: number, withPerson: number, steps: number): void {
    const { layout, machineNext, machinePrevious, personNext, personPrevious } = this.#graph;
    const old = this.#graph.posting[op];
    const { machine, person } = layout;
    if (machine[posting] === machine[old]) this.#notePassing(op, onMachine, machinePrevious, machineNext, steps);
    else this.#add(op, machine[old], steps);
    if (person[posting] === person[old]) this.#notePassing(op, withPerson, personPrevious, personNext, steps);
    else this.#add(op, person[old], steps);
  }

  #forbidsPassing(op: number, after: number, previous: Int32Array, next: Int32Array): boolean {
    const { position } = this.#graph;
    const forward = position[after] > position[op];
    const last = forward ? after : previous[op];
    for (let other = forward ? previous[op] : after; other !== last;) {
      other = next[other];
      if (forward ? this.#has(other, op) : this.#has(op, other)) return true;
    }
    return false;
  }

  #notePassing(op: number, after: number, previous: Int32Array, next: Int32Array, steps: number): void {
    const { position } = this.#graph;
    if (position[after] > position[op]) {
      for (let other = after; other !== op; other = previous[other]) this.#add(op, other, steps);
    } else {
      for (let other = previous[op]; other !== after; other = previous[other]) this.#add(other, op, steps);
    }
  }

  #has(first: number, second: number): boolean {
    return this.#until[slot(first, second)] > this.now;
  }

  #add(first: number, second: number, steps: number): void {
    this.#until[slot(first, second)] = this.now + steps;
  }
}
