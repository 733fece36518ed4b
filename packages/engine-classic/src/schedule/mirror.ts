import type { IndexedSchedule } from '@shopcrew/core-model/indexed';
import { type StaffedShop, staffedShop } from './staffed-shop.ts';

/**
 * The shop with time running backward: routes are reversed, and a job is released at minus its due date and due at
 * minus its release. Operation `op` becomes `operationCount − 1 − op`.
 */
export function mirrorShop({ shop, allocation, freeAt, tails }: StaffedShop): StaffedShop {
  const mirror = {
    ...shop,
    firstOperation: shop.firstOperation.toReversed().map((op) => shop.operationCount - op),
    release: shop.due.toReversed().map((time) => 0 - time),
    due: shop.release.toReversed().map((time) => 0 - time),
    job: shop.job.toReversed().map((job) => shop.jobCount - 1 - job),
    group: shop.group.toReversed(),
    machine: shop.machine.toReversed(),
    duration: shop.duration.toReversed(),
  };
  return staffedShop(mirror, allocation, tails, freeAt);
}

/** A schedule of `staffed` as one of its mirror, with the same Lmax. */
export function mirrorSchedule(
  { shop }: StaffedShop,
  { lmax, start, machine, worker }: IndexedSchedule,
): IndexedSchedule {
  return {
    lmax,
    start: start.map((time, op) => lmax - time - shop.duration[op]).reverse(),
    machine: machine.toReversed(),
    worker: worker.toReversed(),
  };
}
