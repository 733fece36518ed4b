// A stretch of a list between two fronts, copied into a few small arrays. Any order of the stretch can then be judged
// in O(its length), exactly and whatever the size of the shop. A slot is a job, or one unit of a pool.
import type { IndexedShop } from '@shopcrew/core-model/indexed';
import type { Front } from '../front.ts';
import { NO_POOL, poolLateness, type Resources } from '../resources.ts';
import type { Sequence } from '../sequence.ts';
import type { StaffedShop } from '../staffed-shop.ts';

const NO_CHOICE: readonly number[] = [];

export class Block {
  size = 0;
  /** The largest lateness along the jobs and pools that the block does not touch. */
  outside = -Infinity;
  /** Of the order that was judged last: the largest lateness along those that it does. */
  inside = -Infinity;
  /** By item, the block's own number for an operation. */
  readonly operation: Int32Array;
  readonly jobSlot: Int32Array;
  /** Two for each item: the first slots of its machine pool and its worker pool, or `NO_POOL`. */
  readonly poolSlot: Int32Array;

  readonly #shop: IndexedShop;
  readonly #resources: Resources;
  readonly #duration: Float64Array;
  /** By job and by pool: its first slot, or -1. */
  readonly #slotOfJob: Int32Array;
  readonly slotOfPool: Int32Array;
  /** By slot. `#lastSlot` and `#poolAt` are set at the first slot of a pool. */
  readonly #head: Float64Array;
  readonly #tail: Float64Array;
  readonly #state: Float64Array;
  readonly #lastSlot: Int32Array;
  readonly #poolAt: Int32Array;
  slots = 0;

  constructor({ shop, resources }: StaffedShop, capacity: number) {
    const slots = capacity + resources.freeAt.length;
    this.#shop = shop;
    this.#resources = resources;
    this.operation = new Int32Array(capacity);
    this.jobSlot = new Int32Array(capacity);
    this.poolSlot = new Int32Array(2 * capacity);
    this.#duration = new Float64Array(capacity);
    this.#slotOfJob = new Int32Array(shop.jobCount);
    this.slotOfPool = new Int32Array(resources.firstUnit.length - 1);
    this.#head = new Float64Array(slots);
    this.#tail = new Float64Array(slots);
    this.#state = new Float64Array(slots);
    this.#lastSlot = new Int32Array(slots);
    this.#poolAt = new Int32Array(slots);
  }

  /** The pools that the item could take as its machine (kind 0) or its worker (kind 1). */
  choices(item: number, kind: number): readonly number[] {
    const op = this.operation[item];
    if (this.poolSlot[2 * item + kind] === NO_POOL || (kind === 0 && this.#shop.machine[op] >= 0)) return NO_CHOICE;
    return (kind === 0 ? this.#resources.machinePools : this.#resources.workerPools)[this.#shop.group[op]];
  }

  /** Takes positions `from` up to `to` of the list. The fronts must stand at those positions. */
  load(sequence: Sequence, from: number, to: number, before: Front, after: Front): void {
    const { firstUnit } = this.#resources;
    this.size = to - from;
    this.slots = 0;
    this.#slotOfJob.fill(-1);
    this.slotOfPool.fill(-1);
    const addPool = (pool: number): number => {
      if (pool === NO_POOL) return NO_POOL;
      if (this.slotOfPool[pool] >= 0) return this.slotOfPool[pool];
      const first = this.slots;
      this.slotOfPool[pool] = first;
      for (let unit = firstUnit[pool], other = firstUnit[pool + 1] - 1; other >= firstUnit[pool]; unit++, other--) {
        this.#head[this.slots] = before.units[unit];
        this.#tail[this.slots++] = after.units[other];
      }
      this.#lastSlot[first] = this.slots - 1;
      this.#poolAt[first] = pool;
      return first;
    };
    for (let item = 0; item < this.size; item++) {
      const op = sequence.order[from + item];
      this.operation[item] = op;
      const job = this.#shop.job[op];
      if (this.#slotOfJob[job] < 0) {
        this.#head[this.slots] = before.jobs[job];
        this.#tail[this.slots] = after.jobs[job];
        this.#slotOfJob[job] = this.slots++;
      }
      this.jobSlot[item] = this.#slotOfJob[job];
      this.#duration[item] = this.#shop.duration[op];
      for (let kind = 0; kind < 2; kind++) {
        this.poolSlot[2 * item + kind] = addPool((kind === 0 ? sequence.machinePool : sequence.workerPool)[op]);
        for (const pool of this.choices(item, kind)) addPool(pool);
      }
    }

    let outside = -Infinity;
    for (let job = 0; job < this.#slotOfJob.length; job++) {
      if (this.#slotOfJob[job] < 0 && before.jobs[job] + after.jobs[job] > outside) {
        outside = before.jobs[job] + after.jobs[job];
      }
    }
    for (let pool = 0; pool < this.slotOfPool.length; pool++) {
      if (this.slotOfPool[pool] < 0) {
        outside = Math.max(outside, poolLateness(this.#resources, pool, before.units, after.units));
      }
    }
    this.outside = outside;
  }

  /** Writes an order of the items, and their pools, back into the list. */
  save(items: Int32Array, sequence: Sequence, from: number): void {
    const poolOf = (slot: number): number => (slot === NO_POOL ? NO_POOL : this.#poolAt[slot]);
    for (let i = 0; i < this.size; i++) {
      const op = this.operation[items[i]];
      sequence.order[from + i] = op;
      sequence.machinePool[op] = poolOf(this.poolSlot[2 * items[i]]);
      sequence.workerPool[op] = poolOf(this.poolSlot[2 * items[i] + 1]);
    }
  }

  /**
   * Places the items in this order, sets `inside`, and returns the root of the sum of squares of each slot's lateness
   * above `threshold`. Unlike Lmax, that falls when any one of several longest paths gets shorter.
   */
  judge(items: Int32Array, threshold: number): number {
    const { jobSlot, poolSlot, slots, size } = this;
    const state = this.#state;
    const head = this.#head;
    const tail = this.#tail;
    const lastSlot = this.#lastSlot;
    const duration = this.#duration;
    for (let slot = 0; slot < slots; slot++) state[slot] = head[slot];
    for (let i = 0; i < size; i++) {
      const item = items[i];
      let machine = poolSlot[2 * item];
      let worker = poolSlot[2 * item + 1];
      let start = state[jobSlot[item]];
      if (machine !== NO_POOL && state[machine] > start) start = state[machine];
      if (worker !== NO_POOL && state[worker] > start) start = state[worker];
      const end = start + duration[item];
      state[jobSlot[item]] = end;
      if (machine !== NO_POOL) {
        const last = lastSlot[machine];
        while (machine < last && state[machine + 1] <= start) machine++;
        for (; machine < last && state[machine + 1] < end; machine++) state[machine] = state[machine + 1];
        state[machine] = end;
      }
      if (worker !== NO_POOL) {
        const last = lastSlot[worker];
        while (worker < last && state[worker + 1] <= start) worker++;
        for (; worker < last && state[worker + 1] < end; worker++) state[worker] = state[worker + 1];
        state[worker] = end;
      }
    }
    let squares = 0;
    let inside = -Infinity;
    for (let slot = 0; slot < slots; slot++) {
      const lateness = state[slot] + tail[slot];
      if (lateness > inside) inside = lateness;
      if (lateness > threshold) squares += (lateness - threshold) * (lateness - threshold);
    }
    this.inside = inside;
    return Math.sqrt(squares);
  }
}
