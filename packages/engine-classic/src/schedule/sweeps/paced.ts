import { routeBound, type IndexedSchedule } from '@shopcrew/core-model/indexed';
import { leftShift } from '../sequence.ts';
import type { StaffedShop } from '../staffed-shop.ts';

/**
 * The order in which each job goes at an even pace from its release to its due date plus `lmax`, on the machines of
 * `from`. Where jobs have little slack that is nearly the order of any good schedule, which a dispatcher loses by never
 * leaving a machine idle.
 */
export function pacedSchedule(staffed: StaffedShop, from: IndexedSchedule, lmax: number): IndexedSchedule {
  const { firstOperation, jobCount, release, due, duration } = staffed.shop;
  const lateness = Math.max(lmax, routeBound(staffed.shop));
  const middle = new Float64Array(duration.length);
  for (let job = 0; job < jobCount; job++) {
    const work = duration.subarray(firstOperation[job], firstOperation[job + 1]).reduce((a, b) => a + b, 0);
    const pace = (due[job] + lateness - release[job]) / Math.max(1, work);
    for (let op = firstOperation[job], done = 0; op < firstOperation[job + 1]; op++) {
      middle[op] = release[job] + Math.round(pace * (done + duration[op] / 2));
      done += duration[op];
    }
  }
  return leftShift(staffed, { ...from, start: middle });
}
