// The quick passes over a schedule. None changes who works where.
import type { Goal } from '@shopcrew/core-model';
import { completionOf, type IndexedPlan, type IndexedSchedule, type IndexedShop } from '@shopcrew/core-model/indexed';
import { isBetter, type Run, type Score } from '@shopcrew/engine-core';
import { Budget, Random, sum } from '@shopcrew/primitives';
import { compactSchedule } from '../schedule/compact/compact.ts';
import { settleFloaters } from '../schedule/floaters/settle.ts';
import { careForOtherJobs } from '../schedule/other-jobs/other-jobs.ts';
import { staffedShop } from '../schedule/staffed-shop.ts';
import { ALWAYS_FINISHED, FINISH_EFFORT } from './tuning.ts';

function budgetFor(pass: keyof typeof FINISH_EFFORT, shop: IndexedShop, { control }: Run, secondsToLeave = 0): Budget {
  const { base, perOperation } = FINISH_EFFORT[pass];
  const effort = base + perOperation * shop.operationCount;
  return new Budget(effort, -Infinity, () => control.secondsToFinish() <= secondsToLeave);
}

function isTooLate({ operationCount }: IndexedShop, secondsLeft: number): boolean {
  return operationCount > ALWAYS_FINISHED && secondsLeft <= 0;
}

export function scoreOfSchedule(shop: IndexedShop, schedule: IndexedSchedule): Score {
  const late = shop.due.map((due, job) => completionOf(shop, schedule, job) - due).filter((lateness) => lateness > 0);
  const lateJobs = late.length;
  const figures = { lmax: schedule.lmax, weightedLateness: sum(late), weightedLateJobs: lateJobs, lateJobs };
  return { ...figures, missedLocks: 0, lockStrain: 0, displacement: 0, secondaryCost: 0 };
}

export function isBetterSchedule(shop: IndexedShop, goal: Goal, a: IndexedSchedule, b: IndexedSchedule): boolean {
  return isBetter(goal, scoreOfSchedule(shop, a), scoreOfSchedule(shop, b));
}

/** Keeps Lmax, and takes out the lateness that is easiest to mend. */
export function careForOthers(shop: IndexedShop, plan: IndexedPlan, run: Run): IndexedPlan {
  const { allocation, schedule } = plan;
  const { method, seed = 1 } = run.options;
  if (method === 'thesis' || isTooLate(shop, run.control.secondsToClose())) return plan;
  const budget = budgetFor('otherJobs', shop, run, allocation.floatsIn ? run.control.secondsToFinish() / 2 : 0);
  return { allocation, schedule: careForOtherJobs(staffedShop(shop, allocation), schedule, budget, new Random(seed)) };
}

/** Takes out the floaters' needless moves, where the goal loses nothing by it, and then all needless waiting. */
export function finish(shop: IndexedShop, { allocation, schedule }: IndexedPlan, run: Run): IndexedSchedule {
  const { method, seed = 1 } = run.options;
  const staffed = staffedShop(shop, allocation);
  const settled = allocation.floatsIn
    ? settleFloaters(staffed, schedule, budgetFor('moves', shop, run), new Random(seed))
    : schedule;
  if (method === 'thesis') return settled;
  const isLoss = isBetterSchedule(shop, run.goal, schedule, settled);
  return compactSchedule(staffed, isLoss ? schedule : settled, () => isTooLate(shop, run.control.secondsToClose()));
}
