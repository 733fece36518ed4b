// The Virtual Factory's simulation (§2.2 of the thesis), with workers. Whenever a worker is free and an operation of
// their group is ready at an idle machine, the one with the least priority number starts. Nothing is held back and
// nothing is preempted. Floaters take what the groups' own workers leave, the most urgent first, in any of their groups.
// Of equal priorities, the operation that comes first in the shop wins. A run takes about constant time for each operation.
import {
  ANY_MACHINE,
  type IndexedAllocation,
  type IndexedShop,
  NO_WORKER,
  noResourceTimes,
  type ResourceTimes,
  type IndexedSchedule,
} from '@shopcrew/core-model/indexed';
import { bucketBy, firstAtLeast, largest, orderBy } from '@shopcrew/primitives';
import { FloaterBoard } from './floater-board.ts';
import { MachineBoard, NO_GROUP, NO_OPERATION } from './machine-board.ts';
import { TimerWheel } from './timer-wheel.ts';

/** A guess at the time from one operation's end to the next: the span that the busiest machine, group or job needs, shared out. */
function spacingOfEnds(shop: IndexedShop, { staffing }: IndexedAllocation): number {
  const { duration, machine, group, job, machineCount, groupCount, operationCount } = shop;
  const spans = new Float64Array(machineCount + groupCount + shop.jobCount);
  for (let op = 0; op < operationCount; op++) {
    if (machine[op] !== ANY_MACHINE) spans[machine[op]] += duration[op];
    spans[machineCount + group[op]] += duration[op] / Math.max(1, staffing[group[op]]);
    spans[machineCount + groupCount + job[op]] += duration[op];
  }
  return largest(spans) / Math.max(1, operationCount);
}

export class Simulation {
  readonly #shop: IndexedShop;
  readonly #allocation: IndexedAllocation;
  readonly #byRelease: Int32Array;
  readonly #freeAt: ResourceTimes;
  readonly #board: MachineBoard;
  /** The busy machines, and then by their number the workers who are held back. */
  readonly #busy: TimerWheel;
  /** By machine: its group, and the operation and the worker on it. One that is held back has `NO_OPERATION`. */
  readonly #groupOf: Int32Array;
  readonly #operationOn: Int32Array;
  readonly #workerOn: Int32Array;
  /** A stack of each group's free workers. The last to be freed goes on, often at the same machine. */
  readonly #free: Int32Array;
  readonly #freeStart: Int32Array;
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
    this.#freeAt = freeAt;
    this.#board = new MachineBoard(shop);
    this.#busy = new TimerWheel(shop.machineCount + allocation.group.length, spacingOfEnds(shop, allocation));
    this.#operationOn = new Int32Array(shop.machineCount);
    this.#workerOn = new Int32Array(shop.machineCount);
    this.#groupOf = this.#workerOn.map((_, machine) => firstAtLeast(shop.firstMachine, machine + 1) - 1);
    const members = bucketBy(allocation.group, shop.groupCount);
    this.#free = members.items;
    this.#freeStart = members.start.slice(0, -1);
    this.#freeEnd = members.start.slice(1);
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
  run(priority: Float64Array, out: IndexedSchedule): IndexedSchedule {
    const { release, due, firstOperation, duration, jobCount, machineCount } = this.#shop;
    const busy = this.#busy;
    const byRelease = this.#byRelease;
    const floaters = this.#floaters;
    this.#reset(priority);

    for (let released = 0; ;) {
      const now = Math.min(busy.nextTime(), released < jobCount ? release[byRelease[released]] : Infinity);
      if (now === Infinity) break;
      this.#now[0] = now;
      for (let freed = busy.take(now); freed >= 0; freed = busy.take(now)) {
        if (freed < machineCount) this.#finish(freed, out);
        else this.#release(freed - machineCount);
      }
      for (; released < jobCount && release[byRelease[released]] === now; released++) {
        this.#arrive(firstOperation[byRelease[released]], byRelease[released], out);
      }
      if (floaters) this.#dispatchWithFloaters(floaters, priority, out);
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

  #reset(priority: Float64Array): void {
    const { machineCount } = this.#shop;
    const { machines, workers } = this.#freeAt;
    const { group, floatsIn } = this.#allocation;
    this.#board.reset(priority);
    this.#floaters?.clear();
    this.#freeEnd.set(this.#freeStart);
    this.#operationOn.fill(NO_OPERATION);
    for (let machine = 0; machine < machineCount; machine++) {
      if (machines[machine] === -Infinity) continue;
      this.#board.occupy(this.#groupOf[machine], machine);
      this.#busy.set(machine, machines[machine]);
    }
    for (let worker = 0; worker < group.length; worker++) {
      if (group[worker] < 0 && !floatsIn?.[worker].length) continue;
      if (workers[worker] === -Infinity) this.#release(worker);
      else this.#busy.set(machineCount + worker, workers[worker]);
    }
  }

  /** Frees the machine and whoever is on it, and sends the job on. */
  #finish(machine: number, out: IndexedSchedule): void {
    const group = this.#groupOf[machine];
    const op = this.#operationOn[machine];
    this.#board.free(group, machine);
    this.#touch(group);
    if (op === NO_OPERATION) return;
    if (this.#floaters) this.#release(this.#workerOn[machine]);
    else this.#free[this.#freeEnd[group]++] = this.#workerOn[machine];
    this.#arrive(op + 1, this.#shop.job[op], out);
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

  #hasFreeWorker(group: number): boolean {
    return this.#freeEnd[group] > this.#freeStart[group];
  }

  #touch(group: number): void {
    if (this.#isTouched[group]) return;
    this.#isTouched[group] = 1;
    this.#touched[this.#touchedCount++] = group;
  }

  /** The job is ready for `op`. It passes through operations that take no time and joins the next queue, if any. */
  #arrive(op: number, job: number, out: IndexedSchedule): void {
    const { firstOperation, firstMachine, duration, machine, group } = this.#shop;
    for (; op < firstOperation[job + 1]; op++) {
      if (duration[op] > 0) {
        const joined = this.#board.join(op);
        if (joined !== NO_GROUP && (this.#floaters || this.#hasFreeWorker(joined))) this.#touch(joined);
        return;
      }
      out.start[op] = this.#now[0];
      out.machine[op] = machine[op] === ANY_MACHINE ? firstMachine[group[op]] : machine[op];
      out.worker[op] = NO_WORKER;
    }
  }

  #dispatch(group: number, out: IndexedSchedule): void {
    this.#isTouched[group] = 0;
    while (this.#hasFreeWorker(group)) {
      const op = this.#board.mostUrgent(group);
      if (op === NO_OPERATION) return;
      this.#start(group, op, this.#free[--this.#freeEnd[group]], out);
    }
  }

  #dispatchWithFloaters(floaters: FloaterBoard, priority: Float64Array, out: IndexedSchedule): void {
    const touched = this.#touched;
    for (let i = 0; i < this.#touchedCount; i++) this.#dispatch(touched[i], out);
    while (this.#touchedCount > 0) {
      let chosen = NO_OPERATION;
      for (let i = this.#touchedCount - 1; i >= 0; i--) {
        const op = floaters.freeFor[touched[i]] > 0 ? this.#board.mostUrgent(touched[i]) : NO_OPERATION;
        if (op === NO_OPERATION) touched[i] = touched[--this.#touchedCount];
        else if (chosen === NO_OPERATION || (priority[op] - priority[chosen] || op - chosen) < 0) chosen = op;
      }
      if (chosen === NO_OPERATION) return;
      const group = this.#shop.group[chosen];
      this.#start(group, chosen, floaters.take(group), out);
    }
  }

  #start(group: number, op: number, worker: number, out: IndexedSchedule): void {
    const machine = this.#board.start(group, op);
    out.start[op] = this.#now[0];
    out.machine[op] = machine;
    out.worker[op] = worker;
    this.#operationOn[machine] = op;
    this.#workerOn[machine] = worker;
    this.#busy.set(machine, this.#now[0] + this.#shop.duration[op]);
  }
}
