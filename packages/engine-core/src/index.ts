export { NO_FAMILY } from './changeovers.ts';
export { compileProblem } from './compile.ts';
export { boundBudget } from './engine/bound-budget.ts';
export { FEASIBILITY_METHODS, feasibilityMethod, type FeasibilityOptions } from './engine/feasibility-methods.ts';
export { latestLimits, type Limits, probeLimits } from './engine/latest-limits.ts';
export { type Extent, goesOn, onlyRefines, type Run, setsAside, type Stage } from './engine/run.ts';
export { type AvoidablePart, lateAtSoonest, withSetAside } from './engine/set-aside.ts';
export { resolveStaffing, type StaffingInput } from './engine/staffing.ts';
export { firstOf, gainsOn, isBetter, PIECE_CHARGE, type Score, type Scored, scoredOn, scoreOf } from './goal.ts';
export { EligibleOperators } from './operators.ts';
export {
  attendedOf,
  endWithoutMachine,
  type CompiledProblem,
  type Operator,
  isFirst,
  isLast,
  lastOf,
  NO_MACHINE,
  NOBODY,
  shortestTime,
  unattendedOf,
  type Mode,
} from './problem.ts';
export { beginnersOf, goesOnAtOnce } from './running.ts';
export { Schedule } from './schedule.ts';
export { copySolution, emptySolution, type Pin, type Solution } from './solution.ts';
export { NOTHING, Times } from './times.ts';
export { Waits } from './waits.ts';
