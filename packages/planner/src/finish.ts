import type { IndexedPlan, IndexedShop, Schedule } from '@shopcrew/core-model/indexed';
import { Budget, Random } from '@shopcrew/primitives';
import { careForOtherJobs, compactSchedule, settleFloaters, staffedShop } from '@shopcrew/schedule-search';
import type { RunControl } from '@shopcrew/search-runner';
import type { PlanOptions } from './options.ts';
import { FINISH_EFFORT } from './tuning.ts';

/** Keeps Lmax, and cares for the other jobs and then for the floaters' moves. */
export function finish(
  shop: IndexedShop,
  { allocation, schedule }: IndexedPlan,
  { method, seed = 1 }: PlanOptions,
  control: RunControl,
): Schedule {
  const staffed = staffedShop(shop, allocation);
  const random = new Random(seed);
  const hasFloaters = allocation.floatsIn !== undefined;
  function budgetFor(pass: keyof typeof FINISH_EFFORT, secondsToLeave: number): Budget {
    const { base, perOperation } = FINISH_EFFORT[pass];
    return new Budget(
      base + perOperation * shop.operationCount,
      -Infinity,
      () => control.secondsToFinish() <= secondsToLeave,
    );
  }

  const care = budgetFor('otherJobs', hasFloaters ? control.secondsToFinish() / 2 : 0);
  const cared = method === 'thesis' ? schedule : careForOtherJobs(staffed, schedule, care, random);
  const settled = hasFloaters ? settleFloaters(staffed, cared, budgetFor('moves', 0), random) : cared;
  return method === 'thesis' ? settled : compactSchedule(staffed, settled);
}
