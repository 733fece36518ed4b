// The Virtual Factory's simulation (§2.2 of the thesis), with workers. Whenever a worker is free and an operation of
// their group is ready at an idle machine, the one with the least priority number starts. Nothing is held back and
// nothing is preempted. Floaters take what the groups' own workers leave, the most urgent first, in any of their groups.
// A run costs O(operations × log queue) and allocates nothing.
import {
  ANY_MACHINE,
  type IndexedAllocation,
  type IndexedShop,
  NO_WORKER,
  noResourceTimes,
  type Schedule,
} from '@shopcrew/core-model/indexed';
import { bucketBy, type Buckets, firstAtLeast, orderBy } from '@shopcrew/primitives';
import { FloaterBoard } from './floater-board.ts';
import { MachineBoard } from './machine-board.ts';
import { Queues } from './queues.ts';

export class Simulation {
  readonly #shop: IndexedShop;
  readonly #allocation: IndexedAllocation;
  readonly #byRelease: Int32Array;
  /** One queue for each machine, then one for each group, of the operations that any of its machines may take. */
  readonly #waiting: Queues;
  readonly #board: MachineBoard;
  /** One queue: the operations under way, by their end. Machines, then workers, that are held back follow on in number. */
  readonly #running: Queues;
  /** The workers of each group. */
  readonly #members: Buckets;
  /** Laid out like `#members`: a stack of each group's free workers. The last to be freed goes on, often at the same machine. */
  readonly #free: Int32Array;
  readonly #freeEnd: Int32Array;
  readonly #floaters: FloaterBoard | undefined;
  /** The groups in which something has happened at this instant. */
  readonly #touched: Int32Array;
  readonly #isTouched: Uint8Array;
  #touchedCount = 0;
  /** In an array so that the methods can share it without boxing a number. */
  readonly #now = new Float64Array(1);

  /** Every group with work must have a worker in the allocation. `freeAt` holds machines and workers back until then. */
  constructor(
    shop: IndexedShop,
    allocation: IndexedAllocation,
    freeAt = allocation.freeAt ?? noResourceTimes(shop.machineCount, allocation.group.length),
  ) {
    this.#shop = shop;
    this.#allocation = allocation;
    this.#byRelease = orderBy(shop.release);
    const capacities = new Int32Array(shop.machineCount + shop.groupCount);
    for (let op = 0; op < shop.operationCount; op++) capacities[this.#queueOf(op)]++;
    this.#waiting = new Queues(capacities);
    this.#board = new MachineBoard(shop, this.#waiting);
    this.#running = new Queues([shop.machineCount + allocation.group.length]);
    this.#running.key = new Float64Array(shop.operationCount + shop.machineCount + allocation.group.length);
    this.#running.key.set(freeAt.machines, shop.operationCount);
    this.#running.key.set(freeAt.workers, shop.operationCount + shop.machineCount);
    this.#members = bucketBy(allocation.group, shop.groupCount);
    this.#free = new Int32Array(this.#members.items.length);
    this.#freeEnd = this.#members.start.slice(1);
    this.#floaters = allocation.floatsIn && new FloaterBoard(allocation, shop.groupCount);
    this.#touched = new Int32Array(shop.groupCount);
    this.#isTouched = new Uint8Array(shop.groupCount);
    for (let op = 0; op < shop.operationCount; op++) {
      const group = shop.group[op];
      if (shop.duration[op] > 0 && !this.#hasFreeWorker(group) && !this.#floaters?.serves(group)) {
        throw new Error(`Group ${group} has work and no worker`);
      }
    }
  }

  /** Runs the shop to its end and writes the result into `out`. `priority` is by operation, and finite. */
  run(priority: Float64Array, out: Schedule): Schedule {
    const { release, due, firstOperation, job, group, duration, jobCount, operationCount } = this.#shop;
    const running = this.#running;
    const byRelease = this.#byRelease;
    const floaters = this.#floaters;
    this.#waiting.key = priority;
    this.#reset();

    for (let released = 0; ;) {
      const now = Math.min(running.topKey(0), released < jobCount ? release[byRelease[released]] : Infinity);
      if (now === Infinity) break;
      this.#now[0] = now;
      while (running.topKey(0) === now) {
        const op = running.pop(0);
        if (op >= operationCount) {
          this.#admit(op - operationCount);
          continue;
        }
        if (floaters) this.#release(out.worker[op]);
        else this.#free[this.#freeEnd[group[op]]++] = out.worker[op];
        this.#board.free(group[op], out.machine[op]);
        this.#touch(group[op]);
        this.#arrive(op + 1, job[op], out);
      }
      for (; released < jobCount && release[byRelease[released]] === now; released++) {
        this.#arrive(firstOperation[byRelease[released]], byRelease[released], out);
      }
      if (floaters) this.#dispatchWithFloaters(floaters, out);
      while (this.#touchedCount > 0) this.#dispatch(this.#touched[--this.#touchedCount], out);
    }

    let lmax = -Infinity;
    for (let j = 0; j < jobCount; j++) {
      const last = firstOperation[j + 1] - 1;
      lmax = Math.max(lmax, out.start[last] + duration[last] - due[j]);
    }
    out.lmax = lmax;
    return out;
  }

  #reset(): void {
    const { operationCount, machineCount, groupCount, firstMachine } = this.#shop;
    const { start, items } = this.#members;
    const running = this.#running;
    this.#board.reset();
    for (let group = 0; group < groupCount; group++) {
      for (let machine = firstMachine[group]; machine < firstMachine[group + 1]; machine++) {
        if (running.key[operationCount + machine] === -Infinity) continue;
        this.#board.occupy(group, machine);
        running.push(0, operationCount + machine);
      }
      this.#freeEnd[group] = start[group];
      for (let i = start[group]; i < start[group + 1]; i++) {
        const held = operationCount + machineCount + items[i];
        if (running.key[held] === -Infinity) this.#free[this.#freeEnd[group]++] = items[i];
        else running.push(0, held);
      }
    }
    this.#floaters?.clear();
    this.#allocation.floatsIn?.forEach((groups, worker) => {
      if (groups.length === 0) return;
      const held = operationCount + machineCount + worker;
      if (running.key[held] === -Infinity) this.#floaters?.free(worker);
      else running.push(0, held);
    });
  }

  #release(worker: number): void {
    const own = this.#allocation.group[worker];
    if (own < 0) {
      for (const group of this.#floaters?.free(worker) ?? []) this.#touch(group);
      return;
    }
    this.#free[this.#freeEnd[own]++] = worker;
    this.#touch(own);
  }

  /** Frees a machine or a worker that was held back. */
  #admit(resource: number): void {
    const { machineCount, firstMachine } = this.#shop;
    if (resource >= machineCount) {
      this.#release(resource - machineCount);
      return;
    }
    const group = firstAtLeast(firstMachine, resource + 1) - 1;
    this.#board.free(group, resource);
    this.#touch(group);
  }

  #queueOf(op: number): number {
    const { machine, machineCount, group } = this.#shop;
    return machine[op] === ANY_MACHINE ? machineCount + group[op] : machine[op];
  }

  #hasFreeWorker(group: number): boolean {
    return this.#freeEnd[group] > this.#members.start[group];
  }

  #touch(group: number): void {
    if (this.#isTouched[group]) return;
    this.#isTouched[group] = 1;
    this.#touched[this.#touchedCount++] = group;
  }

  /** The job is ready for `op`. It passes through operations that take no time and joins the next queue, if any. */
  #arrive(op: number, job: number, out: Schedule): void {
    const { firstOperation, firstMachine, duration, machine, group } = this.#shop;
    for (; op < firstOperation[job + 1]; op++) {
      if (duration[op] > 0) {
        this.#waiting.push(this.#queueOf(op), op);
        if (machine[op] !== ANY_MACHINE) this.#board.refresh(group[op], machine[op]);
        if (this.#floaters || this.#hasFreeWorker(group[op])) this.#touch(group[op]);
        return;
      }
      out.start[op] = this.#now[0];
      out.machine[op] = machine[op] === ANY_MACHINE ? firstMachine[group[op]] : machine[op];
      out.worker[op] = NO_WORKER;
    }
  }

  /** The least key among the group's operations that have an idle machine, or Infinity. */
  #urgentKey(group: number): number {
    if (!this.#board.hasIdle(group)) return Infinity;
    return Math.min(this.#waiting.topKey(this.#shop.machineCount + group), this.#board.urgentKey(group));
  }

  #dispatch(group: number, out: Schedule): void {
    this.#isTouched[group] = 0;
    while (this.#hasFreeWorker(group) && this.#urgentKey(group) < Infinity) {
      this.#start(group, this.#free[--this.#freeEnd[group]], out);
    }
  }

  #dispatchWithFloaters(floaters: FloaterBoard, out: Schedule): void {
    const touched = this.#touched;
    for (let i = 0; i < this.#touchedCount; i++) this.#dispatch(touched[i], out);
    while (this.#touchedCount > 0) {
      let chosen = -1;
      let least = Infinity;
      for (let i = this.#touchedCount - 1; i >= 0; i--) {
        const key = floaters.freeFor[touched[i]] > 0 ? this.#urgentKey(touched[i]) : Infinity;
        if (key === Infinity) touched[i] = touched[--this.#touchedCount];
        else if (key < least) {
          chosen = touched[i];
          least = key;
        }
      }
      if (chosen >= 0) this.#start(chosen, floaters.take(chosen), out);
    }
  }

  /** Starts the group's most urgent operation. */
  #start(group: number, worker: number, out: Schedule): void {
    const board = this.#board;
    const shared = this.#shop.machineCount + group;
    const anyMachine = this.#waiting.topKey(shared) < board.urgentKey(group);
    const machine = anyMachine ? board.leastUrgent(group) : board.mostUrgent(group);
    const op = this.#waiting.pop(anyMachine ? shared : machine);
    board.occupy(group, machine);
    out.start[op] = this.#now[0];
    out.machine[op] = machine;
    out.worker[op] = worker;
    this.#running.key[op] = this.#now[0] + this.#shop.duration[op];
    this.#running.push(0, op);
  }
}
