// A schedule as a disjunctive graph: each operation follows the one before it in its job and on its unit. The unit is its
// machine or, where machines cannot bind, its worker. A topological order is kept up as operations move, so that heads
// are worked out again only after the change and tails only before it.
import type { Schedule } from '@shopcrew/core-model/indexed';
import { NO_POOL } from '../resources.ts';
import { type Sequence, sequenceOf } from '../sequence.ts';
import type { StaffedShop } from '../staffed-shop.ts';

/**
 * Nodes are the operations, then one for each job and one for each unit. Those close their chains into rings, and hold
 * the release or the tail there, so that an operation always has neighbours. The last node is the unit of the
 * operations that take no time, which are in no ring.
 */
export class Graph {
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
  readonly firstUnitNode: number;
  lmax = Infinity;

  readonly #staffed: StaffedShop;
  readonly #sequence: Sequence;
  /** By operation: its place in the sequence's order. */
  readonly #position: Int32Array;
  readonly #carried: Int32Array;
  readonly #isCarried: Uint8Array;
  /** By unit. */
  readonly #poolOfUnit: Int32Array;

  constructor(staffed: StaffedShop, from: Schedule) {
    const { shop, resources } = staffed;
    const { operationCount, firstOperation, job } = shop;
    this.#staffed = staffed;
    this.#sequence = sequenceOf(staffed, from);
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
    this.#position = new Int32Array(operationCount);
    this.#carried = new Int32Array(operationCount);
    this.#isCarried = new Uint8Array(nodes);
    this.#poolOfUnit = new Int32Array(resources.identity.length);
    for (let pool = 0; pool + 1 < resources.firstUnit.length; pool++) {
      this.#poolOfUnit.fill(pool, resources.firstUnit[pool], resources.firstUnit[pool + 1]);
    }
    this.#link(from);
    this.#evaluate(0, operationCount - 1);
  }

  /** The pools whose units could take the operation. */
  poolsFor(op: number): readonly number[] {
    const { shop, resources } = this.#staffed;
    const group = shop.group[op];
    if (!resources.machinesBind[group]) return resources.workerPools[group];
    return shop.machine[op] < 0 ? resources.machinePools[group] : [];
  }

  /** Whether `op` can follow `other` without a cycle. It errs toward no. */
  canFollow(op: number, other: number): boolean {
    const next = this.jobNext[op];
    if (other >= this.unit.length || next >= this.unit.length) return true;
    return (
      next !== other &&
      (this.tail[next] - this.duration[next] < this.tail[other] ||
        this.end[next] > this.end[other] - this.duration[other])
    );
  }

  canPrecede(op: number, other: number): boolean {
    const previous = this.jobPrevious[op];
    if (other >= this.unit.length || previous >= this.unit.length) return true;
    return (
      previous !== other &&
      (this.end[previous] - this.duration[previous] < this.end[other] ||
        this.tail[previous] > this.tail[other] - this.duration[other])
    );
  }

  /** Puts the operation straight after a node, on that node's unit. Returns how many operations were worked out again. */
  move(op: number, after: number): number {
    const { previous, next } = this;
    const count = this.unit.length;
    next[previous[op]] = next[op];
    previous[next[op]] = previous[op];
    const oldNeighbours = [previous[op], next[op]];
    this.#insert(op, after);

    const position = this.#position;
    const at = position[op];
    let to = at;
    if (after < count && position[after] > at) to = this.#carry(op, position[after], 1, this.jobPrevious, previous);
    else if (next[op] < count && position[next[op]] < at) {
      to = this.#carry(op, position[next[op]], -1, this.jobNext, next);
    }
    const first = Math.min(at, to, oldNeighbours[1] < count ? position[oldNeighbours[1]] : at);
    const last = Math.max(at, to, oldNeighbours[0] < count ? position[oldNeighbours[0]] : at);
    this.#evaluate(first, last);
    return count - first + last;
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

  #insert(op: number, after: number): void {
    this.unit[op] = after < this.unit.length ? this.unit[after] : after;
    this.previous[op] = after;
    this.next[op] = this.next[after];
    this.previous[this.next[op]] = op;
    this.next[after] = op;
  }

  /** Chains the operations as in the schedule, and gives each pool's longest tail to its unit that ends first. */
  #link(from: Schedule): void {
    const { firstUnit, identity, tails } = this.#staffed.resources;
    const { order, machinePool, workerPool } = this.#sequence;
    const freeAt = this.end.slice();
    order.forEach((op, at) => {
      this.#position[op] = at;
      if (this.duration[op] === 0) return;
      const [pool, name] =
        machinePool[op] === NO_POOL ? [workerPool[op], from.worker[op]] : [machinePool[op], from.machine[op]];
      const unit = this.firstUnitNode + identity.indexOf(name, firstUnit[pool]);
      this.#insert(op, this.previous[unit]);
      freeAt[unit] = from.start[op] + this.duration[op];
    });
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

  /** Mends the order: `op`, and all that depends on it as far as position `to`, goes just past `to`. */
  #carry(op: number, to: number, step: 1 | -1, byJob: Int32Array, byUnit: Int32Array): number {
    const { order } = this.#sequence;
    const position = this.#position;
    const isCarried = this.#isCarried;
    let write = position[op];
    let carried = 0;
    for (let read = write; read !== to + step; read += step) {
      const other = order[read];
      if (other === op || isCarried[byJob[other]] || isCarried[byUnit[other]]) {
        this.#carried[carried++] = other;
        isCarried[other] = 1;
      } else {
        order[write] = other;
        position[other] = write;
        write += step;
      }
    }
    for (let i = 0; i < carried; i++, write += step) {
      const other = this.#carried[i];
      isCarried[other] = 0;
      order[write] = other;
      position[other] = write;
    }
    return to;
  }

  /**
   * Works out the heads from position `first` on, and the tails from `last` back. Which of two neighbours holds an
   * operation up is a coin toss that the processor cannot predict, so it is picked by arithmetic and not by a branch.
   */
  #evaluate(first: number, last: number): void {
    const { end, tail, duration, previous, next, jobPrevious, jobNext } = this;
    const { order } = this.#sequence;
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
