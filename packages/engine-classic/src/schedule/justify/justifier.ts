// Serial passes with insertion (Valls, Ballestín and Quintanilla, 2005). Operations are placed one by one, each in the
// first gap in which its machine and a worker are free, either forward from the releases or backward from the due dates.
// A pass in the order of the last one's times never raises Lmax. Unlike the simulation, it can hold a machine idle for
// an urgent operation that is on its way.
import type { IndexedSchedule } from '@shopcrew/core-model/indexed';
import { type Budget, orderBy, sum } from '@shopcrew/primitives';
import { NO_POOL } from '../resources.ts';
import { scheduleOf, type Sequence, sequenceOf } from '../sequence.ts';
import type { StaffedShop } from '../staffed-shop.ts';
import { JUSTIFY } from '../tuning.ts';
import { Timelines } from './timelines.ts';

export class Justifier {
  /** By operation, from the last pass: its end or, after a backward pass, its tail with its own duration. */
  readonly reach: Float64Array;
  /** By operation: its worker pool in the last pass. */
  readonly workerPool: Int32Array;
  readonly #choosesWorkers: boolean;
  readonly #staffed: StaffedShop;
  readonly #budget: Budget;
  readonly #sequence: Sequence;
  readonly #timelines: Timelines;
  readonly #key: Float64Array;
  readonly #ready: Float64Array;

  /**
   * Every operation keeps the pools that it has in `from`, and `reach` starts as the ends in `from`. With
   * `choosesWorkers`, it takes any worker pool that lets it start sooner; a pass may then raise Lmax.
   */
  constructor(staffed: StaffedShop, from: IndexedSchedule, budget: Budget, choosesWorkers = false) {
    const { shop, resources } = staffed;
    this.#staffed = staffed;
    this.#budget = budget;
    this.#sequence = sequenceOf(staffed, from);
    const bookings = new Int32Array(resources.firstUnit.length - 1);
    for (const pools of [this.#sequence.machinePool, this.#sequence.workerPool]) {
      for (const pool of pools) if (pool !== NO_POOL) bookings[pool]++;
    }
    this.workerPool = this.#sequence.workerPool;
    this.#choosesWorkers =
      choosesWorkers && sum(shop.group.map((group) => resources.workerPools[group].length)) <= JUSTIFY.mostChoices;
    if (this.#choosesWorkers) {
      for (const group of shop.group) for (const pool of resources.workerPools[group]) bookings[pool]++;
    }
    this.#timelines = new Timelines(resources, bookings);
    this.reach = from.start.map((start, op) => start + shop.duration[op]);
    this.#key = new Float64Array(shop.operationCount);
    this.#ready = new Float64Array(shop.jobCount);
    budget.spent += shop.operationCount;
  }

  /** Places the operations from the largest `reach` down, so it must follow a pass the other way. Returns Lmax. */
  pass(direction: 'forward' | 'backward'): number {
    const { shop, resources } = this.#staffed;
    const forward = direction === 'forward';
    const ready = this.#ready;
    for (let job = 0; job < shop.jobCount; job++) ready[job] = forward ? shop.release[job] : 0 - shop.due[job];
    this.#timelines.reset(forward ? resources.freeAt : resources.tails);
    const order = this.#order(forward);
    for (let i = 0; i < order.length; i++) ready[shop.job[order[i]]] = this.#place(order[i], ready[shop.job[order[i]]]);
    this.#charge(order.length);

    let lmax = this.#timelines.lateness(forward ? resources.tails : resources.freeAt);
    for (let job = 0; job < shop.jobCount; job++) {
      lmax = Math.max(lmax, ready[job] + (forward ? -shop.due[job] : shop.release[job]));
    }
    return lmax;
  }

  /** A backward pass and a forward one. */
  justify(): number {
    this.pass('backward');
    return this.pass('forward');
  }

  /** After a backward pass that reached `lmax`: takes each job in turn to its earliest gaps, while all else stays put. */
  bringForward(jobs: Iterable<number>, lmax: number): void {
    const { shop, resources } = this.#staffed;
    const { reach } = this;
    this.#timelines.reset(resources.freeAt);
    for (const op of this.#order(true)) {
      reach[op] = lmax - reach[op] + shop.duration[op];
      this.#book(op, reach[op], 1);
    }
    for (const job of jobs) {
      if (!this.#budget.allows()) break;
      for (let op = shop.firstOperation[job], ready = shop.release[job]; op < shop.firstOperation[job + 1]; op++) {
        this.#book(op, reach[op], -1);
        ready = this.#place(op, ready);
        this.#charge(2);
      }
    }
    for (let op = 0; op < reach.length; op++) reach[op] = shop.duration[op] - reach[op];
  }

  /** The schedule whose operations end at `ends`, which come from a forward pass. */
  schedule(ends = this.reach): IndexedSchedule {
    const { duration } = this.#staffed.shop;
    this.#budget.spent += ends.length;
    return scheduleOf(this.#staffed, { ...this.#sequence, order: orderBy(ends.map((end, op) => end - duration[op])) });
  }

  #charge(operations: number): void {
    this.#budget.spent += 1.5 * operations + this.#timelines.work / 32;
    this.#timelines.work = 0;
  }

  /** An operation whose reach was raised takes those before it in its job along. */
  #order(forward: boolean): Int32Array {
    const { shop, meanDuration } = this.#staffed;
    const { operationCount, job } = shop;
    const scale = Math.ceil(JUSTIFY.keySteps / meanDuration);
    const key = this.#key;
    // Keys are laid out in the direction of the pass, so that ties keep each job in order.
    for (let i = operationCount - 1; i >= 0; i--) {
      const op = forward ? i : operationCount - 1 - i;
      key[i] = Math.round(-scale * this.reach[op]);
      if (i + 1 < operationCount && job[forward ? op + 1 : op - 1] === job[op] && key[i + 1] < key[i]) {
        key[i] = key[i + 1];
      }
    }
    const order = orderBy(key);
    if (!forward) for (let i = 0; i < operationCount; i++) order[i] = operationCount - 1 - order[i];
    return order;
  }

  #place(op: number, ready: number): number {
    const { shop, resources } = this.#staffed;
    let start = this.#firstGap(op, this.workerPool[op], ready);
    if (this.#choosesWorkers && this.workerPool[op] !== NO_POOL) {
      for (const pool of resources.workerPools[shop.group[op]]) {
        if (start === ready) break;
        const sooner = pool === this.workerPool[op] ? start : this.#firstGap(op, pool, ready);
        if (sooner >= start) continue;
        start = sooner;
        this.workerPool[op] = pool;
      }
    }
    const end = start + shop.duration[op];
    this.#book(op, end, 1);
    this.reach[op] = end;
    return end;
  }

  #firstGap(op: number, workers: number, ready: number): number {
    const duration = this.#staffed.shop.duration[op];
    const machines = this.#sequence.machinePool[op];
    let start = ready;
    for (let settled = false; !settled;) {
      const withWorker = workers === NO_POOL ? start : this.#timelines.earliest(workers, start, duration);
      start = machines === NO_POOL ? withWorker : this.#timelines.earliest(machines, withWorker, duration);
      settled = start === withWorker || workers === NO_POOL;
    }
    return start;
  }

  #book(op: number, end: number, units: number): void {
    const start = end - this.#staffed.shop.duration[op];
    const { machinePool, workerPool } = this.#sequence;
    if (machinePool[op] !== NO_POOL) this.#timelines.book(machinePool[op], start, end, units);
    if (workerPool[op] !== NO_POOL) this.#timelines.book(workerPool[op], start, end, units);
  }
}
