// A schedule as a disjunctive graph: each operation follows the one before it in its job and on its unit. The unit is its
// machine or, where machines cannot bind, its worker.
import type { IndexedSchedule } from '@shopcrew/core-model/indexed';
import { NO_POOL } from './resources.ts';
import { type Sequence, sequenceOf } from './sequence.ts';
import type { StaffedShop } from './staffed-shop.ts';

/**
 * Nodes are the operations, then one for each job and one for each unit. Those close their chains into rings, and hold
 * the release or the tail there, so that an operation always has neighbours. The last node is the unit of the
 * operations that take no time, which are in no ring.
 */
export class Chains {
  /** By node. `end` is the head plus the duration, and `tail` includes the duration. */
  readonly end: Float64Array;
  readonly tail: Float64Array;
  readonly previous: Int32Array;
  readonly next: Int32Array;
  /** By operation. `unit` is that unit's node. */
  readonly jobPrevious: Int32Array;
  readonly jobNext: Int32Array;
  readonly unit: Int32Array;
  readonly duration: Float64Array;
  /** Every operation, each after those that it follows. */
  readonly order: Int32Array;
  readonly firstUnitNode: number;
  lmax = Infinity;

  readonly #staffed: StaffedShop;
  /** By unit. */
  readonly #poolOfUnit: Int32Array;

  constructor(staffed: StaffedShop, from: IndexedSchedule) {
    const { shop, resources } = staffed;
    const { operationCount, firstOperation, job } = shop;
    this.#staffed = staffed;
    const sequence = sequenceOf(staffed, from);
    this.order = sequence.order;
    this.duration = shop.duration;
    this.firstUnitNode = operationCount + shop.jobCount;
    const nodes = this.firstUnitNode + resources.identity.length + 1;
    this.end = new Float64Array(nodes).fill(-Infinity);
    this.tail = new Float64Array(nodes).fill(-Infinity);
    this.end.set(shop.release, operationCount);
    this.tail.set(
      shop.due.map((due) => 0 - due),
      operationCount,
    );
    this.end.set(resources.freeAt, this.firstUnitNode);
    this.jobPrevious = job.map((j, op) => (op === firstOperation[j] ? operationCount + j : op - 1));
    this.jobNext = job.map((j, op) => (op + 1 === firstOperation[j + 1] ? operationCount + j : op + 1));
    this.previous = new Int32Array(nodes).map((_, node) => (node < operationCount ? nodes - 1 : node));
    this.next = this.previous.slice();
    this.unit = new Int32Array(operationCount).fill(nodes - 1);
    this.#poolOfUnit = new Int32Array(resources.identity.length);
    for (let pool = 0; pool + 1 < resources.firstUnit.length; pool++) {
      this.#poolOfUnit.fill(pool, resources.firstUnit[pool], resources.firstUnit[pool + 1]);
    }
    this.#link(from, sequence);
    this.evaluate(0, operationCount - 1);
  }

  /** The pools whose units could take the operation. */
  poolsFor(op: number): readonly number[] {
    const { shop, resources } = this.#staffed;
    const group = shop.group[op];
    if (!resources.machinesBind[group]) return resources.workerPools[group];
    return shop.machine[op] < 0 ? resources.machinePools[group] : [];
  }

  /** The operations' starts and pools, from which a list can be made. */
  save(start: Float64Array, { machinePool, workerPool }: Sequence): void {
    for (let op = 0; op < start.length; op++) {
      start[op] = this.end[op] - this.duration[op];
      if (this.duration[op] === 0) continue;
      (machinePool[op] === NO_POOL ? workerPool : machinePool)[op] =
        this.#poolOfUnit[this.unit[op] - this.firstUnitNode];
    }
  }

  /** Puts the operation straight after a node, on that node's unit. The order and the times are left as they were. */
  relink(op: number, after: number): void {
    this.next[this.previous[op]] = this.next[op];
    this.previous[this.next[op]] = this.previous[op];
    this.#insert(op, after);
  }

  #insert(op: number, after: number): void {
    this.unit[op] = after < this.unit.length ? this.unit[after] : after;
    this.previous[op] = after;
    this.next[op] = this.next[after];
    this.previous[this.next[op]] = op;
    this.next[after] = op;
  }

  /** Chains the operations as in the schedule, and gives each pool's longest tail to its unit that ends first. */
  #link(from: IndexedSchedule, { order, machinePool, workerPool }: Sequence): void {
    const { firstUnit, identity, tails } = this.#staffed.resources;
    const freeAt = this.end.slice();
    for (const op of order) {
      if (this.duration[op] === 0) continue;
      const [pool, name] =
        machinePool[op] === NO_POOL ? [workerPool[op], from.worker[op]] : [machinePool[op], from.machine[op]];
      const unit = this.firstUnitNode + identity.indexOf(name, firstUnit[pool]);
      this.#insert(op, this.previous[unit]);
      freeAt[unit] = from.start[op] + this.duration[op];
    }
    for (let pool = 0; pool + 1 < firstUnit.length; pool++) {
      const units = Array.from(
        { length: firstUnit[pool + 1] - firstUnit[pool] },
        (_, i) => this.firstUnitNode + firstUnit[pool] + i,
      );
      units
        .sort((a, b) => freeAt[b] - freeAt[a] || a - b)
        .forEach((unit, i) => {
          this.tail[unit] = tails[firstUnit[pool] + i];
        });
    }
  }

  /**
   * Works out the heads from position `first` on, and the tails from `last` back. Which of two neighbours holds an
   * operation up is a coin toss that the processor cannot predict, so it is picked by arithmetic and not by a branch.
   */
  evaluate(first: number, last: number): void {
    const { end, tail, duration, previous, next, jobPrevious, jobNext, order } = this;
    for (let at = first; at < order.length; at++) {
      const op = order[at];
      const byJob = jobPrevious[op];
      const byUnit = previous[op];
      const unitIsLater = +(end[byUnit] > end[byJob]);
      end[op] = end[byJob + (byUnit - byJob) * unitIsLater] + duration[op];
    }
    for (let at = last; at >= 0; at--) {
      const op = order[at];
      const byJob = jobNext[op];
      const byUnit = next[op];
      const unitIsLonger = +(tail[byUnit] > tail[byJob]);
      tail[op] = tail[byJob + (byUnit - byJob) * unitIsLonger] + duration[op];
    }
    this.measure();
  }

  /** Sets `lmax` from the heads. */
  measure(): void {
    const { end, tail, previous, order } = this;
    const { firstOperation, jobCount } = this.#staffed.shop;
    let lmax = -Infinity;
    for (let job = 0; job < jobCount; job++) {
      const lateness = end[firstOperation[job + 1] - 1] + tail[order.length + job];
      if (lateness > lmax) lmax = lateness;
    }
    for (let unit = this.firstUnitNode; unit < end.length; unit++) {
      if (end[previous[unit]] + tail[unit] > lmax) lmax = end[previous[unit]] + tail[unit];
    }
    this.lmax = lmax;
  }
}
