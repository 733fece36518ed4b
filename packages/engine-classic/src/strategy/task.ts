// The tasks of the search: to improve a schedule, and to raise the bound.
import {
  type IndexedAllocation,
  type IndexedSchedule,
  type IndexedShop,
  routeWindows,
} from '@shopcrew/core-model/indexed';
import { pooledShop, tightenBound } from '@shopcrew/lower-bound';
import { Random } from '@shopcrew/primitives';
import { asSent, type BoundGap, type TaskKind } from '@shopcrew/task-runner';
import type { Relaxation } from '../allocation/relaxations.ts';
import { type Approach, blend, improve } from '../schedule/improve.ts';
import { staffedShop, type StaffedShop } from '../schedule/staffed-shop.ts';
import { BLEND } from './tuning.ts';

/** Moves whole jobs earlier or later at random, by up to the length of the schedule. */
function shuffled(shop: IndexedShop, schedule: IndexedSchedule, random: Random): IndexedSchedule {
  const span = schedule.start.reduce((latest, start) => Math.max(latest, start), 0) * random.fraction();
  const shift = shop.due.map(() => Math.floor(span * random.fraction()));
  return { ...schedule, start: schedule.start.map((start, op) => start + shift[shop.job[op]]) };
}

function startOf(staffed: StaffedShop, { from, toward }: Improvement, random: Random): IndexedSchedule {
  if (toward === undefined) return from;
  if (toward === 'anywhere') return shuffled(staffed.shop, from, random);
  return blend(staffed, from, toward, BLEND.least + BLEND.spread * random.fraction());
}

interface Improvement {
  seed: number;
  stream: number;
  allocation: IndexedAllocation;
  from: IndexedSchedule;
  /** Start from between `from` and this schedule, or from a shuffled `from`. */
  toward?: IndexedSchedule | 'anywhere';
  /** Taken in turn, with equal effort. */
  approaches: Approach[];
}

export const IMPROVE_TASK: TaskKind<IndexedShop, Improvement, IndexedSchedule> = {
  name: 'improve',
  open: asSent,
  run(shop, task, budget) {
    const { from, approaches } = task;
    const random = new Random(task.seed, task.stream);
    const staffed = staffedShop(shop, task.allocation);
    const start = startOf(staffed, task, random);
    let best: IndexedSchedule | undefined;
    for (const approach of approaches) {
      const next = budget.lend(budget.total / approaches.length, (part) =>
        improve(staffed, best ?? start, approach, part, random),
      );
      if (!best || next.lmax <= best.lmax) best = next;
      if (!budget.allows(best.lmax)) break;
    }
    return best ?? from;
  },
};

interface Tightening extends BoundGap {
  /** Taken in turn, with equal effort. */
  relaxations: Relaxation[];
  machineFreeAt: Float64Array;
}

export const BOUND_TASK: TaskKind<IndexedShop, Tightening, { bound: number }> = {
  name: 'tighten',
  open: asSent,
  run(shop, { lowerBound, ceiling, relaxations, machineFreeAt }, budget) {
    const windows = routeWindows(shop, machineFreeAt);
    let bound = lowerBound;
    for (const { staffing, parts } of relaxations) {
      bound = budget.lend(budget.total / relaxations.length, (part) =>
        tightenBound(parts ? pooledShop(shop, parts) : shop, staffing, bound, ceiling, part, windows),
      );
    }
    return { bound };
  },
};

export const CLASSIC_TASKS = [IMPROVE_TASK, BOUND_TASK];
