// What the planner asks of an engine.
import type { Avoidable, Floating, HopelessJob, Plan, Shop } from '@shopcrew/core-model';
import type { AllocateResult } from './allocate-result.ts';
import type { FeasibilityOptions } from './feasibility-methods.ts';
import type { PlanOptions } from './options.ts';
import type { Run } from './run.ts';
import type { Timetable } from './timetable.ts';

/** Seconds on the machine of the benchmarks: so many to warm up, and so many for each operation. */
export interface Pace {
  warmUp: number;
  each: number;
}

/** An engine's best plan, with what it has proved. */
export interface Solved extends Pick<
  Plan,
  'lowerBound' | 'preemptiveBound' | 'allocationOptimal' | 'bottleneck' | 'stopped' | 'goalBound'
> {
  timetable: Timetable;
  /** Only under a roster by shift. The timetable's allocation then has the group in which each person works most. */
  stations?: { person: number; group: number; from: number; to: number }[];
  /** By operation, for those that begin after their lock: the operation that keeps it from beginning sooner, if one does. */
  lockBlockers?: Map<number, number>;
  /** Undefined if nobody floats. */
  floating?: Omit<Floating, 'workers'>;
  setAside: HopelessJob[];
  /** Of the shop in which the jobs that are set aside are due when they could be done. */
  avoidable?: Pick<Avoidable, 'lowerBound' | 'bottleneck'>;
}

/** Every function takes a valid shop, and all but the first only one that the engine does not refuse. */
export interface Engine {
  /** The keys of the shop, and the options, whose values it cannot plan with. */
  refuses: (shop: Shop, options?: PlanOptions) => string[];
  solve: (shop: Shop, run: Run) => Promise<Solved>;
  /** The allocation with the least bound, and again for the lateness that planning can change. */
  allocate: (shop: Shop, options: FeasibilityOptions) => AllocateResult;
  /** By group: its bound with 1, 2, … people at work at once. Null without work. */
  groupBounds: (shop: Shop) => (number[] | null)[];
  /** By job: no plan completes it sooner. */
  soonestCompletions: (shop: Shop) => ArrayLike<number>;
  /** What it takes to close a plan's gaps after the search, and to name and check the plan. */
  closing: Pace;
  checking: Pace;
  /** How many times as long its plans' rows take to write as rows with one piece of work. */
  rowCost: number;
}
