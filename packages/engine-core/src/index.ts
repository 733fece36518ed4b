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
export { type Costs, firstOf, gainsOn, isBetter, lockStrainOf, type Score } from './objective.ts';
export { NO_FAMILY } from './problem/changeovers.ts';
export { compileProblem } from './problem/compile.ts';
export { periodsOf } from './problem/periods.ts';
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
  unattendedOf,
} from './problem/problem.ts';
export { beginnersOf, goesOnAtOnce } from './problem/running.ts';
export { Waits } from './problem/waits.ts';
export {
  beginSchedule,
  BEST_MODE,
  type Choices,
  choicesOf,
  noChoices,
  orderByTime,
  placeAnyhow,
  scoredOn,
  type Sketch,
  wishFor,
} from './schedule/build.ts';
export { LAST } from './schedule/finder.ts';
export {
  areAlike,
  type Booking,
  firstPieceOf,
  NO_WISH,
  NOTHING,
  piecesOf,
  type Pin,
  type Placement,
  type Wish,
} from './schedule/placement.ts';
export { FIXED, LOOKS_BACK, type Mending, Repair } from './schedule/repair.ts';
export { type Posts, Roster, withStations } from './schedule/roster.ts';
export { lastArrivalAt, Schedule } from './schedule/schedule.ts';
export { scheduleOf, type Scored, scoredOf, type Solution, solutionOf, workOf } from './schedule/solution.ts';
export { Tally } from './schedule/tally.ts';
