// A schedule as a list. Operations are placed in list order, each as early as its job, its machine pool and its worker
// pool allow, on the unit of each pool that became free last before then. No other choice of units leaves the pools
// free sooner, so a list stands for the best of all the machine and worker sequences that agree with it.
import { ANY_MACHINE, emptySchedule, NO_WORKER, type IndexedSchedule } from '@shopcrew/core-model/indexed';
import { orderBy } from '@shopcrew/primitives';
import { NO_POOL, poolLateness } from './resources.ts';
import type { StaffedShop } from './staffed-shop.ts';

export interface Sequence {
  /** Every operation, each after its job's earlier ones. */
  order: Int32Array;
  /** By operation; `NO_POOL` where that resource cannot hold it up. */
  machinePool: Int32Array;
  workerPool: Int32Array;
}

/** The schedule may be one of another allocation: the list then keeps its order and its machines. */
export function sequenceOf({ shop, resources }: StaffedShop, schedule: IndexedSchedule): Sequence {
  const machinePool = new Int32Array(shop.operationCount).fill(NO_POOL);
  const workerPool = machinePool.slice();
  for (let op = 0; op < shop.operationCount; op++) {
    if (shop.duration[op] === 0) continue;
    const group = shop.group[op];
    if (resources.machinesBind[group]) machinePool[op] = resources.poolOfMachine[schedule.machine[op]];
    if (!resources.workersBind[group]) continue;
    const pool = resources.poolOfWorker[schedule.worker[op]];
    workerPool[op] = resources.workerPools[group].includes(pool) ? pool : resources.workerPools[group][0];
  }
  return { order: orderBy(schedule.start), machinePool, workerPool };
}

export function copySequence({ order, machinePool, workerPool }: Sequence): Sequence {
  return { order: order.slice(), machinePool: machinePool.slice(), workerPool: workerPool.slice() };
}

/** Gives the list its times, machines and workers. */
export function scheduleOf({ shop, resources }: StaffedShop, sequence: Sequence): IndexedSchedule {
  const { firstUnit } = resources;
  const schedule = emptySchedule(shop);
  const ready = shop.release.slice();
  // Each pool's units are kept in the order in which they become free.
  const freeAt = resources.freeAt.slice();
  const identity = resources.identity.slice();
  const take = (pool: number, start: number, end: number): number => {
    let unit = firstUnit[pool];
    while (unit + 1 < firstUnit[pool + 1] && freeAt[unit + 1] <= start) unit++;
    const taken = identity[unit];
    for (; unit + 1 < firstUnit[pool + 1] && freeAt[unit + 1] <= end; unit++) {
      freeAt[unit] = freeAt[unit + 1];
      identity[unit] = identity[unit + 1];
    }
    freeAt[unit] = end;
    identity[unit] = taken;
    return taken;
  };

  for (const op of sequence.order) {
    const group = shop.group[op];
    const machine = shop.machine[op] === ANY_MACHINE ? shop.firstMachine[group] : shop.machine[op];
    if (shop.duration[op] === 0) {
      schedule.start[op] = ready[shop.job[op]];
      schedule.machine[op] = machine;
      schedule.worker[op] = NO_WORKER;
      continue;
    }
    const machines = sequence.machinePool[op] === NO_POOL ? resources.poolOfMachine[machine] : sequence.machinePool[op];
    const workers = sequence.workerPool[op] === NO_POOL ? resources.workerPools[group][0] : sequence.workerPool[op];
    const start = Math.max(ready[shop.job[op]], freeAt[firstUnit[machines]], freeAt[firstUnit[workers]]);
    const end = start + shop.duration[op];
    ready[shop.job[op]] = end;
    schedule.start[op] = start;
    schedule.machine[op] = take(machines, start, end);
    schedule.worker[op] = take(workers, start, end);
  }
  schedule.lmax = ready.reduce((lmax, end, job) => Math.max(lmax, end - shop.due[job]), -Infinity);
  for (let pool = 0; pool + 1 < firstUnit.length; pool++) {
    schedule.lmax = Math.max(schedule.lmax, poolLateness(resources, pool, freeAt, resources.tails));
  }
  return schedule;
}

/** The same order and machines, with every operation as early as they allow. */
export function leftShift(staffed: StaffedShop, schedule: IndexedSchedule): IndexedSchedule {
  return scheduleOf(staffed, sequenceOf(staffed, schedule));
}
