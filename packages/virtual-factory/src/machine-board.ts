import { type IndexedShop, machinesIn } from '@shopcrew/core-model/indexed';
import type { Queues } from './queues.ts';

/** How many idle machines are compared for an operation that any may take. It keeps a huge group cheap. */
const MOST_COMPARED = 16;

/**
 * Knows which machines of each group are idle, and which of those has the most urgent queue. Which side of a match wins
 * cannot be predicted, so the winner is picked by adding a comparison, as 0 or 1, and not by a branch.
 */
export class MachineBoard {
  /** Queue m is that of machine m. */
  readonly #queues: Queues;
  readonly #firstMachine: Int32Array;
  /** By group: a tournament over its machines. Node i, from 1, lies at 2 × firstMachine + i, and the leaves last. */
  readonly #tree: Float64Array;
  /** The machines of each group, idle ones first. `#position` is the inverse. */
  readonly #machines: Int32Array;
  readonly #position: Int32Array;
  /** By group. */
  readonly #idle: Int32Array;

  constructor(shop: IndexedShop, queues: Queues) {
    this.#queues = queues;
    this.#firstMachine = shop.firstMachine;
    this.#tree = new Float64Array(2 * shop.machineCount).fill(Infinity);
    this.#machines = new Int32Array(shop.machineCount);
    this.#position = new Int32Array(shop.machineCount);
    this.#idle = new Int32Array(shop.groupCount).map((_, group) => machinesIn(shop, group));
  }

  /** Puts idle machines back in their first order, so that a run does not depend on the one before. */
  reset(): void {
    for (let machine = 0; machine < this.#machines.length; machine++) {
      this.#machines[machine] = machine;
      this.#position[machine] = machine;
    }
  }

  hasIdle(group: number): boolean {
    return this.#idle[group] > 0;
  }

  /** The least key that waits at an idle machine of the group, or Infinity. */
  urgentKey(group: number): number {
    return this.#tree[2 * this.#firstMachine[group] + 1];
  }

  mostUrgent(group: number): number {
    const tree = this.#tree;
    const first = this.#firstMachine[group];
    const size = this.#firstMachine[group + 1] - first;
    let node = 1;
    while (node < size) node = 2 * node + +(tree[2 * (first + node) + 1] < tree[2 * (first + node)]);
    return first + node - size;
  }

  /** An idle machine whose own queue can best wait. */
  leastUrgent(group: number): number {
    const first = this.#firstMachine[group];
    let best = this.#machines[first];
    for (let i = 1; i < this.#idle[group] && i < MOST_COMPARED && this.#queues.topKey(best) < Infinity; i++) {
      if (this.#queues.topKey(this.#machines[first + i]) > this.#queues.topKey(best)) best = this.#machines[first + i];
    }
    return best;
  }

  occupy(group: number, machine: number): void {
    const first = this.#firstMachine[group];
    this.#place(machine, first + --this.#idle[group]);
    const leaf = this.#firstMachine[group + 1] - 2 * first + machine;
    this.#tree[2 * first + leaf] = Infinity;
    this.#replay(2 * first, leaf);
  }

  free(group: number, machine: number): void {
    this.#place(machine, this.#firstMachine[group] + this.#idle[group]++);
    this.refresh(group, machine);
  }

  /** Takes in an arrival at the machine's queue. */
  refresh(group: number, machine: number): void {
    const first = this.#firstMachine[group];
    if (this.#position[machine] >= first + this.#idle[group]) return;
    const leaf = this.#firstMachine[group + 1] - 2 * first + machine;
    const tree = this.#tree;
    const key = this.#queues.topKey(machine);
    // The leaf can only fall here, so no sibling need be read.
    for (let node = leaf; node > 0 && key < tree[2 * first + node]; node >>= 1) tree[2 * first + node] = key;
  }

  #replay(base: number, leaf: number): void {
    const tree = this.#tree;
    for (let node = leaf >> 1; node > 0; node >>= 1) {
      const left = base + 2 * node;
      tree[base + node] = tree[left + +(tree[left + 1] < tree[left])];
    }
  }

  #place(machine: number, at: number): void {
    const other = this.#machines[at];
    const from = this.#position[machine];
    this.#machines[from] = other;
    this.#position[other] = from;
    this.#machines[at] = machine;
    this.#position[machine] = at;
  }
}
