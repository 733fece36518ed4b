import type { AllocationMatrix, Workforce } from './workforce.ts';

/** On "no", `short` lists machine groups, ascending, that together need more people than can serve any of them. */
export type FillResult = { feasible: true } | { feasible: false; short: number[] };

/** An allocation that a feasibility method keeps from one question to the next. It starts with everyone idle. */
export interface Allocator {
  /** Gives each machine group exactly its `staffing`; others stay idle. After a "no", only `fill` may follow. */
  fill(staffing: readonly number[]): FillResult;
  /** Gives the group one more worker and leaves the others' numbers alone. False, with no change, if it cannot. */
  add(group: number): boolean;
  /**
   * Takes one worker from `from` and gives one to another group, `to`. False, with no change, if that staffing is
   * infeasible. It need not call on idle workers, so ask only when `add(to)` would fail.
   */
  move(from: number, to: number): boolean;
  matrix(): AllocationMatrix;
  /** The method's own steps so far: paths, labellings or pivots. */
  readonly iterations: number;
}

/** A way to answer "can these workers fill this staffing?". */
export type FeasibilityMethod = (workforce: Workforce) => Allocator;
