// The bound of one machine group (§2.3.1 of the thesis): the least whole L at which its work fits, with preemption.
// For each number of workers it keeps what is known, a proved floor and a reached ceiling, and does only the work that
// a question needs: the cheap bounds, a rough schedule and its mending, the constructive one, then the flow.
// When a trial L does not fit, the minimum cut is a set of items, and the floor jumps to the least L at which it fits.
import { type IndexedShop, machinesIn, type Windows } from '@shopcrew/core-model/indexed';
import { largest } from '@shopcrew/primitives';
import { FlowTooLarge } from './arc-table.ts';
import { boundOfSet, type Load, loadsOf, machineCeiling, machineSet, membersOf, pooledSet } from './cheap-bounds.ts';
import { constructSchedule, type PreemptiveSchedule } from './constructive.ts';
import { leastFit } from './least-fit.ts';
import { type FlowResult, maximiseFlow } from './max-flow.ts';
import { buildNetwork } from './network.ts';
import { type Batch, batchCeiling, batchesOf } from './rough/batches.ts';
import { mend } from './rough/mend.ts';
import { type RoughSchedule, roughSchedule } from './rough/rough-schedule.ts';
import { groupWorkloads, mirrored, withDues, type Workload } from './workload.ts';

/** Every method takes a number of workers from 1 to `machines`. */
export class GroupBound {
  readonly machines: number;
  /** True once a question was cut short. Answers then treat the floor as the bound: still true bounds, but weaker. */
  cutShort = false;
  /** The number of maximum flows solved. */
  flows = 0;

  readonly #workload: Workload;
  readonly #shouldStop: () => boolean;
  /** By number of workers. `#evidence` is the set that proves the floor. */
  readonly #floor: Float64Array;
  readonly #ceiling: Float64Array;
  readonly #evidence: Uint8Array[];
  /** A few sets whose work the workers share, to judge the load at any number of workers. */
  readonly #loads: Load[];
  /** The most that the busiest machine can add to the floors. -Infinity once it has. */
  #mostFromMachines: number;
  #batches?: Batch[];
  #rough?: { workers: number; schedule: RoughSchedule | undefined };
  #constructed?: { workers: number; schedule: PreemptiveSchedule };

  /** The workload must have an item. */
  constructor(workload: Workload, machines: number, shouldStop: () => boolean = () => false) {
    this.machines = machines;
    this.#workload = workload;
    this.#shouldStop = shouldStop;
    this.#mostFromMachines = machineCeiling(workload);
    this.#floor = new Float64Array(machines + 1).fill(-Infinity);
    this.#ceiling = new Float64Array(machines + 1).fill(Infinity).fill(this.#mostFromMachines, workload.laneCount);
    this.#evidence = new Array<Uint8Array>(machines + 1);
    this.#loads = loadsOf(workload);
  }

  /** How late the group would be if its workers could share any item: a quick guide to where a worker helps most. */
  pressure(workers: number): number {
    const { release, work, due } = this.#heaviestLoad(workers);
    return release + work / workers - due;
  }

  /** A guess at the bound that costs nothing. */
  estimate(workers: number): number {
    const pressure = this.pressure(workers);
    this.#weighMachines(Math.max(this.#floor[workers], pressure));
    return Math.max(this.#floor[workers], pressure);
  }

  /** What is proved so far, by the busiest machine or by an earlier question. */
  floor(workers: number): number {
    this.#weighMachines(this.#floor[workers]);
    return this.#floor[workers];
  }

  /** Whether `floor(workers)` is at least `lateness`. */
  proves(workers: number, lateness: number): boolean {
    this.#weighMachines(Math.max(this.#floor[workers], lateness - 1));
    return this.#floor[workers] >= lateness;
  }

  /** The bound of the same work with these due dates, by operation. None may be earlier, so what was reached still is. */
  withLaterDues(latestFinish: Float64Array): GroupBound {
    const later = new GroupBound(withDues(this.#workload, latestFinish), this.machines, this.#shouldStop);
    this.#ceiling.forEach((lateness, workers) => later.#reach(workers, lateness));
    return later;
  }

  /** The shop's operations that prove `floor(workers)`. */
  evidence(workers: number): Int32Array {
    this.#weighMachines(this.#floor[workers] - 1);
    const members = this.#evidence[workers];
    return this.#workload.operation.filter((_, item) => members[item]);
  }

  /** Is the bound at most `lateness`? */
  atMost(workers: number, lateness: number): boolean {
    if (lateness === -Infinity) return false;
    this.#weighMachines(lateness);
    if (this.#ceiling[workers] <= lateness) return true;
    if (this.#floor[workers] > lateness) return false;
    if (this.cutShort) return true;
    const load = this.#heaviestLoad(workers);
    if (boundOfSet(load, workers) > lateness) {
      this.#raise(workers, membersOf(this.#workload, load), boundOfSet(load, workers));
      return false;
    }
    const result = this.#decide(workers, lateness);
    if (result.outcome === 'stopped') this.cutShort = true;
    else if (result.outcome === 'fits') this.#reach(workers, lateness);
    else this.#raise(workers, result.members, leastFit(this.#workload, result.members, workers, lateness + 1));
    return result.outcome !== 'overloaded';
  }

  exact(workers: number): number {
    this.#weighMachines(this.pressure(workers));
    if (this.#floor[workers] < this.#ceiling[workers] && !this.cutShort) {
      const set = pooledSet(this.#workload, workers);
      this.#weighMachines(boundOfSet(set, workers));
      const proved = Math.max(this.#floor[workers], boundOfSet(set, workers));
      this.#raise(workers, set.members, leastFit(this.#workload, set.members, workers, proved));
      if (workers === 1) this.#reach(1, this.#floor[1]);
    }
    while (!this.atMost(workers, this.floor(workers)));
    return this.#floor[workers];
  }

  /** Finds the busiest machine's set if it may prove more than `lateness`. In a group short of people it seldom can. */
  #weighMachines(lateness: number): void {
    if (this.#mostFromMachines <= lateness) return;
    this.#mostFromMachines = -Infinity;
    const busiest = machineSet(this.#workload);
    const bound = boundOfSet(busiest, 1);
    for (let w = this.machines; w >= 0 && this.#floor[w] <= bound; w--) {
      this.#floor[w] = bound;
      this.#evidence[w] = busiest.members;
    }
    this.#reach(this.#workload.laneCount, bound);
  }

  #heaviestLoad(workers: number): Load {
    let heaviest = this.#loads[0];
    for (const load of this.#loads) {
      if (load.release + load.work / workers - load.due > heaviest.release + heaviest.work / workers - heaviest.due) {
        heaviest = load;
      }
    }
    return heaviest;
  }

  #decide(workers: number, lateness: number): FlowResult {
    if (this.cutShort || this.#shouldStop()) return { outcome: 'stopped' };
    try {
      const result = this.#decideRoughly(workers, lateness);
      if (result) return result;
      const start = this.#construct(workers, lateness);
      if (start.lmax <= lateness) return { outcome: 'fits' };
      this.flows++;
      return maximiseFlow(buildNetwork(start, workers, lateness), this.#shouldStop);
    } catch (error) {
      if (error instanceof FlowTooLarge) return { outcome: 'stopped' };
      throw error;
    }
  }

  #decideRoughly(workers: number, lateness: number): FlowResult | undefined {
    this.#batches ??= batchesOf(this.#workload);
    if (batchCeiling(this.#batches, workers) <= lateness) return { outcome: 'fits' };
    if (this.#rough?.workers !== workers) this.#rough = { workers, schedule: roughSchedule(this.#workload, workers) };
    const { schedule } = this.#rough;
    if (!schedule) return undefined;
    this.#reach(workers, schedule.lmax);
    if (schedule.lmax <= lateness) return { outcome: 'fits' };
    return mend(this.#workload, schedule, workers, lateness, this.#shouldStop);
  }

  /** The rule is near exact when due dates are close together. Releases usually are, so backward is tried first. */
  #construct(workers: number, enough: number): PreemptiveSchedule {
    if (this.#constructed?.workers === workers) return this.#constructed.schedule;
    const backward = constructSchedule(mirrored(this.#workload), workers);
    // The flow soon mends a start that misses by less than an item.
    const isClose = backward.lmax <= enough + largest(this.#workload.duration);
    const forward = isClose ? backward : constructSchedule(this.#workload, workers);
    const schedule = forward.lmax < backward.lmax ? forward : backward;
    this.#constructed = { workers, schedule };
    this.#reach(workers, schedule.lmax);
    return schedule;
  }

  /** Fewer workers are never better, so a floor holds for them too. */
  #raise(workers: number, members: Uint8Array, bound: number): void {
    for (let w = workers; w >= 1 && this.#floor[w] < bound; w--) {
      this.#floor[w] = bound;
      this.#evidence[w] = members;
    }
  }

  #reach(workers: number, lateness: number): void {
    for (let w = workers; w <= this.machines && this.#ceiling[w] > lateness; w++) this.#ceiling[w] = lateness;
  }
}

/** By machine group; null for one without work. */
export type GroupBounds = (GroupBound | null)[];

export interface GroupBoundOptions {
  /** Asked before and during each flow. */
  shouldStop?: () => boolean;
  /** Default: those of the routes. */
  windows?: Windows;
}

export function groupBounds(shop: IndexedShop, { shouldStop, windows }: GroupBoundOptions = {}): GroupBounds {
  return groupWorkloads(shop, windows).map((workload, group) =>
    workload.operation.length > 0 ? new GroupBound(workload, machinesIn(shop, group), shouldStop) : null,
  );
}
