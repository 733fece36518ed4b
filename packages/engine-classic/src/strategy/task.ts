// One piece of the search. A task holds all that it needs but the shop, and its result depends on nothing else. So any
// thread can run it, and it can be run again if that thread dies.
import {
  type IndexedAllocation,
  type IndexedShop,
  routeWindows,
  type IndexedSchedule,
} from '@shopcrew/core-model/indexed';
import type { CompiledProblem } from '@shopcrew/engine-core';
import { type Answer, type Attempt, searchExactly } from '@shopcrew/engine-exact';
import { type WorkResult, type WorkTask, runProblemTask } from '@shopcrew/engine-search';
import { pooledShop, tightenBound } from '@shopcrew/lower-bound';
import { Budget, Random } from '@shopcrew/primitives';
import type { Relaxation } from '../allocation/relaxations.ts';
import { type Approach, blend, improve } from '../schedule/improve.ts';
import { staffedShop, type StaffedShop } from '../schedule/staffed-shop.ts';
import { BLEND } from './tuning.ts';

interface Common {
  effort: number;
  /** The lower bound so far. */
  bound: number;
}

export interface ImproveTask extends Common {
  kind: 'improve';
  seed: number;
  stream: number;
  allocation: IndexedAllocation;
  from: IndexedSchedule;
  /** Start from between `from` and this schedule, or from a shuffled `from`. */
  toward?: IndexedSchedule | 'anywhere';
  /** Taken in turn, with equal effort. */
  approaches: Approach[];
}

export interface BoundTask extends Common {
  kind: 'bound';
  /** Taken in turn, with equal effort. */
  relaxations: Relaxation[];
  ceiling: number;
  machineFreeAt: Float64Array;
}

export interface ExactTask extends Common {
  kind: 'exact';
  attempt: Attempt;
}

/** A shop in the form that its tasks take. */
export type TaskShop = IndexedShop | CompiledProblem;
export type Task = ImproveTask | BoundTask | ExactTask | WorkTask;
export type TaskResult =
  | { kind: 'improve'; schedule: IndexedSchedule }
  | { kind: 'bound'; bound: number }
  | ({ kind: 'exact' } & Answer)
  | WorkResult;

/** A task, and what to do with its result. `absorb` returns how well the task paid, from 0 to 1. */
export interface PendingTask {
  task: Task;
  absorb: (result: TaskResult) => number;
}

/** Moves whole jobs earlier or later at random, by up to the length of the schedule. */
function shuffled(shop: IndexedShop, schedule: IndexedSchedule, random: Random): IndexedSchedule {
  const span = schedule.start.reduce((latest, start) => Math.max(latest, start), 0) * random.fraction();
  const shift = shop.due.map(() => Math.floor(span * random.fraction()));
  return { ...schedule, start: schedule.start.map((start, op) => start + shift[shop.job[op]]) };
}

function tighten(shop: IndexedShop, task: BoundTask, budget: Budget): TaskResult {
  const windows = routeWindows(shop, task.machineFreeAt);
  let { bound } = task;
  for (const { staffing, parts } of task.relaxations) {
    bound = budget.lend(task.effort / task.relaxations.length, (part) =>
      tightenBound(parts ? pooledShop(shop, parts) : shop, staffing, bound, task.ceiling, part, windows),
    );
  }
  return { kind: 'bound', bound };
}

function startOf(staffed: StaffedShop, { from, toward }: ImproveTask, random: Random): IndexedSchedule {
  if (toward === undefined) return from;
  if (toward === 'anywhere') return shuffled(staffed.shop, from, random);
  return blend(staffed, from, toward, BLEND.least + BLEND.spread * random.fraction());
}

export function runTask(shop: TaskShop, task: Task, shouldStop: () => boolean): TaskResult {
  if (task.kind === 'problem' && 'people' in shop) return runProblemTask(shop, task, shouldStop);
  if (task.kind !== 'problem' && !('people' in shop)) return runPlainTask(shop, task, shouldStop);
  throw new Error('The task is for another kind of shop');
}

function runPlainTask(shop: IndexedShop, task: Exclude<Task, WorkTask>, shouldStop: () => boolean): TaskResult {
  if (task.kind === 'bound') return tighten(shop, task, new Budget(task.effort, -Infinity, shouldStop));
  const budget = new Budget(task.effort, task.bound, shouldStop);
  if (task.kind === 'exact') return { kind: 'exact', ...searchExactly(shop, task.attempt, budget) };
  const { from, approaches } = task;
  const random = new Random(task.seed, task.stream);
  const staffed = staffedShop(shop, task.allocation);
  const start = startOf(staffed, task, random);
  let best: IndexedSchedule | undefined;
  for (const approach of approaches) {
    const next = budget.lend(task.effort / approaches.length, (part) =>
      improve(staffed, best ?? start, approach, part, random),
    );
    if (!best || next.lmax <= best.lmax) best = next;
    if (!budget.allows(best.lmax)) break;
  }
  return { kind: 'improve', schedule: best ?? from };
}
