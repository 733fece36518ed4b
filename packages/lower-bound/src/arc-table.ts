import { GROUP_BOUND } from './tuning.ts';

/** Thrown when a flow would need more memory than is reasonable. */
export class FlowTooLarge extends Error {}

function grown<T extends Int32Array | Float64Array>(values: T, larger: T): T {
  larger.set(values);
  return larger;
}

/** The arcs that carry flow, or once did. They are found by their two ends, or listed by their head. */
export class ArcTable {
  /** By arc, from 1. Arc 0 stands for every arc that is not stored, and its flow stays 0. */
  tail: Int32Array;
  flow: Float64Array;
  nextInto: Int32Array;
  #head: Int32Array;
  /** By node. */
  readonly firstInto: Int32Array;
  /** An open-addressed hash table of arcs, at most half full. */
  #slots: Int32Array;
  #count = 1;

  constructor(nodeCount: number) {
    const capacity = Math.min(GROUP_BOUND.mostArcs, 2 << (32 - Math.clz32(nodeCount)));
    this.tail = new Int32Array(capacity);
    this.flow = new Float64Array(capacity);
    this.nextInto = new Int32Array(capacity);
    this.#head = new Int32Array(capacity);
    this.#slots = new Int32Array(2 * capacity);
    this.firstInto = new Int32Array(nodeCount);
  }

  find(tail: number, head: number): number {
    return this.#slots[this.#slotOf(tail, head)];
  }

  add(tail: number, head: number, amount: number): void {
    if (this.#count === this.tail.length) this.#grow();
    const slot = this.#slotOf(tail, head);
    let arc = this.#slots[slot];
    if (arc === 0) {
      arc = this.#count++;
      this.#slots[slot] = arc;
      this.tail[arc] = tail;
      this.#head[arc] = head;
      this.nextInto[arc] = this.firstInto[head];
      this.firstInto[head] = arc;
    }
    this.flow[arc] += amount;
  }

  #slotOf(tail: number, head: number): number {
    const mask = this.#slots.length - 1;
    const hash = Math.imul(Math.imul(tail, 0x9e3779b1) ^ head, 0x85ebca6b);
    for (let slot = (hash ^ (hash >>> 15)) & mask; ; slot = (slot + 1) & mask) {
      const arc = this.#slots[slot];
      if (arc === 0 || (this.tail[arc] === tail && this.#head[arc] === head)) return slot;
    }
  }

  #grow(): void {
    const capacity = 2 * this.tail.length;
    if (capacity > GROUP_BOUND.mostArcs) throw new FlowTooLarge();
    this.tail = grown(this.tail, new Int32Array(capacity));
    this.flow = grown(this.flow, new Float64Array(capacity));
    this.nextInto = grown(this.nextInto, new Int32Array(capacity));
    this.#head = grown(this.#head, new Int32Array(capacity));
    this.#slots = new Int32Array(2 * capacity);
    for (let arc = 1; arc < this.#count; arc++) this.#slots[this.#slotOf(this.tail[arc], this.#head[arc])] = arc;
  }
}
