export type { Attack, Briefing, ClassicProver, Improver, ProblemProver, Prover, Standing } from './engine/allies.ts';
export { type AllocateResult, type AllocationSearch, nameAllocationOf } from './engine/allocate-result.ts';
export { type Allowed, askedFloaters, type FloaterChoice, type FloatOptions } from './engine/asked-floaters.ts';
export { boundBudget } from './engine/bound-budget.ts';
export type { Engine, Pace, Solved } from './engine/engine.ts';
export { FEASIBILITY_METHODS, feasibilityMethod, type FeasibilityOptions } from './engine/feasibility-methods.ts';
export { latestLimits, type Limits, PROBE, probeLimits } from './engine/latest-limits.ts';
export type { PlanOptions, Progress } from './engine/options.ts';
export { type Extent, goesOn, onlyRefines, type Run, setsAside, type Stage } from './engine/run.ts';
export { type AvoidablePart, lateAtSoonest, withSetAside } from './engine/set-aside.ts';
export { resolveStaffing, type StaffingInput } from './engine/staffing.ts';
export type { Timetable } from './engine/timetable.ts';
export { firstOf, gainsOn, isBetter, PIECE_CHARGE, type Score, type Scored, scoredOn, scoreOf } from './objective.ts';
export { NO_FAMILY } from './problem/changeovers.ts';
export { compileProblem } from './problem/compile.ts';
export {
  attendedOf,
  type CompiledProblem,
  endWithoutMachine,
  isFirst,
  isLast,
  lastOf,
  type Mode,
  NO_MACHINE,
  NOBODY,
  type Operator,
  shortestTime,
  unattendedOf,
} from './problem/problem.ts';
export { beginnersOf, goesOnAtOnce } from './problem/running.ts';
export { Waits } from './problem/waits.ts';
export { NOTHING, Times } from './schedule/placement.ts';
export { EligibleOperators } from './schedule/roster.ts';
export { Schedule } from './schedule/schedule.ts';
export { copySolution, emptySolution, type Pin, type Solution } from './schedule/solution.ts';
