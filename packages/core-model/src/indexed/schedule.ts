import type { IndexedAllocation } from './indexed-allocation.ts';
import type { IndexedShop } from './indexed-shop.ts';

/** In `IndexedSchedule.worker`, for an operation of duration 0. */
export const NO_WORKER = -1;

/** A schedule by index. Each array is by operation. */
export interface IndexedSchedule {
  lmax: number;
  start: Float64Array;
  machine: Int32Array;
  /** As the allocation numbers them. */
  worker: Int32Array;
}

/** A plan by index. */
export interface IndexedPlan {
  allocation: IndexedAllocation;
  schedule: IndexedSchedule;
}

export function emptySchedule({ operationCount }: IndexedShop): IndexedSchedule {
  return {
    lmax: Infinity,
    start: new Float64Array(operationCount),
    machine: new Int32Array(operationCount),
    worker: new Int32Array(operationCount),
  };
}

export function copySchedule(from: IndexedSchedule, to: IndexedSchedule): IndexedSchedule {
  to.lmax = from.lmax;
  to.start.set(from.start);
  to.machine.set(from.machine);
  to.worker.set(from.worker);
  return to;
}

export function completionOf(shop: IndexedShop, schedule: IndexedSchedule, job: number): number {
  const last = shop.firstOperation[job + 1] - 1;
  return schedule.start[last] + shop.duration[last];
}
