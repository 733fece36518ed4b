import { type IndexedShop, machinesIn } from '@shopcrew/core-model';
import type { Queues } from './queues.ts';

/** How many idle machines are compared for an operation that any may take. It keeps a huge group cheap. */
const MOST_COMPARED = 16;

/** Knows which machines of each group are idle, and which of those has the most urgent queue. */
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
    for (let machine = 0; machine < this.#machines.length; machine++)
      this.#machines[machine] = this.#position[machine] = machine;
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
    while (node < size) node = 2 * node + Number(tree[2 * (first + node) + 1] < tree[2 * (first + node)]);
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
    this.#place(machine, this.#firstMachine[group] + --this.#idle[group]);
    this.refresh(group, machine);
  }

  free(group: number, machine: number): void {
    this.#place(machine, this.#firstMachine[group] + this.#idle[group]++);
    this.refresh(group, machine);
  }

  /** Takes in a change to the machine's queue. */
  refresh(group: number, machine: number): void {
    const tree = this.#tree;
    const first = this.#firstMachine[group];
    const base = 2 * first;
    let node = this.#firstMachine[group + 1] - first + machine - first;
    let key = this.#position[machine] < first + this.#idle[group] ? this.#queues.topKey(machine) : Infinity;
    for (; tree[base + node] !== key; node >>= 1) {
      tree[base + node] = key;
      if (node === 1) break;
      const other = tree[base + (node ^ 1)];
      if (other < key) key = other;
    }
  }

  #place(machine: number, at: number): void {
    const other = this.#machines[at];
    this.#machines[(this.#position[other] = this.#position[machine])] = other;
    this.#machines[(this.#position[machine] = at)] = machine;
  }
}
