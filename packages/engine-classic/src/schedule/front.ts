// One side of a cut through a list. The forward front holds when each job and unit is free after the operations before
// the cut. The backward front holds their tails: how long before Lmax each is needed by the operations after it. The
// list's Lmax is the largest sum of the two, where a pool's earliest free unit meets its longest tail.
import type { IndexedShop } from '@shopcrew/core-model/indexed';
import { NO_POOL, type Resources } from './resources.ts';
import type { Sequence } from './sequence.ts';
import type { StaffedShop } from './staffed-shop.ts';

export class Front {
  /** By job. */
  readonly jobs: Float64Array;
  /** By unit, ascending within each pool. */
  readonly units: Float64Array;
  /** By placed operation: its end, or in a backward front its tail with its own duration. */
  readonly reach: Float64Array;

  readonly #shop: IndexedShop;
  readonly #resources: Resources;
  readonly #sequence: Sequence;
  readonly #backward: boolean;
  /** Three for each placed operation: the values of its job and its two units before it. */
  readonly #replaced: Float64Array;

  constructor({ shop, resources }: StaffedShop, sequence: Sequence, direction: 'forward' | 'backward') {
    this.#shop = shop;
    this.#resources = resources;
    this.#sequence = sequence;
    this.#backward = direction === 'backward';
    this.jobs = new Float64Array(shop.jobCount);
    this.units = new Float64Array(resources.freeAt.length);
    this.reach = new Float64Array(shop.operationCount);
    this.#replaced = new Float64Array(3 * shop.operationCount);
    this.clear();
  }

  clear(): void {
    const { release, due } = this.#shop;
    for (let job = 0; job < due.length; job++) this.jobs[job] = this.#backward ? 0 - due[job] : release[job];
    this.units.set(this.#backward ? this.#resources.tails : this.#resources.freeAt);
  }

  /** Clears the front and places the whole list. */
  placeAll(): void {
    const { order } = this.#sequence;
    this.clear();
    for (let i = 0; i < order.length; i++) this.place(order[this.#backward ? order.length - 1 - i : i]);
  }

  place(op: number): void {
    const { firstUnit } = this.#resources;
    const { units } = this;
    const job = this.#shop.job[op];
    const machines = this.#sequence.machinePool[op];
    const workers = this.#sequence.workerPool[op];
    let start = this.jobs[job];
    this.#replaced[3 * op] = start;
    if (machines !== NO_POOL && units[firstUnit[machines]] > start) start = units[firstUnit[machines]];
    if (workers !== NO_POOL && units[firstUnit[workers]] > start) start = units[firstUnit[workers]];
    const end = start + this.#shop.duration[op];
    this.jobs[job] = end;
    this.reach[op] = end;
    for (let kind = 1; kind <= 2; kind++) {
      const pool = kind === 1 ? machines : workers;
      if (pool === NO_POOL) continue;
      const last = firstUnit[pool + 1] - 1;
      let unit = firstUnit[pool];
      while (unit < last && units[unit + 1] <= start) unit++;
      this.#replaced[3 * op + kind] = units[unit];
      for (; unit < last && units[unit + 1] < end; unit++) units[unit] = units[unit + 1];
      units[unit] = end;
    }
  }

  /** Takes back the operation that was placed last. */
  withdraw(op: number): void {
    const { firstUnit } = this.#resources;
    const { units } = this;
    this.jobs[this.#shop.job[op]] = this.#replaced[3 * op];
    for (let kind = 1; kind <= 2; kind++) {
      const pool = kind === 1 ? this.#sequence.machinePool[op] : this.#sequence.workerPool[op];
      if (pool === NO_POOL) continue;
      const before = this.#replaced[3 * op + kind];
      let unit = firstUnit[pool];
      while (units[unit] !== this.reach[op]) unit++;
      for (; unit > firstUnit[pool] && units[unit - 1] > before; unit--) units[unit] = units[unit - 1];
      units[unit] = before;
    }
  }
}
