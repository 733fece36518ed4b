export { checkPlan, type Verification } from './checker/check-plan.ts';
export type { Fault } from './checker/faults.ts';
export { measureOverload } from './checker/overload.ts';
export {
  type Crew,
  crewOf,
  type FloaterClass,
  floaterClasses,
  FLOATING,
  noResourceTimes,
  type ResourceTimes,
  teamOfWorkers,
  UNASSIGNED,
  workerNames,
} from './crew.ts';
export { describeShortage, InputError, inputError, type Problem, ProblemList, UnstaffableError } from './errors.ts';
export type { FeasibilityMethod, FillResult, Roster } from './feasibility.ts';
export { IndexedHeap } from './heap.ts';
export {
  ANY_MACHINE,
  groupWork,
  indexById,
  type IndexedShop,
  indexShop,
  machinesIn,
  routeBound,
  routeWindows,
  type Windows,
} from './indexed-shop.ts';
export { LIMITS } from './limits.ts';
export { bucketBy, type Buckets, firstAtLeast, largest, orderBy, range, smallest, sum } from './numbers.ts';
export type {
  Allocation,
  Assignment,
  Bottleneck,
  Floater,
  Floating,
  Headcount,
  JobOperations,
  Plan,
  PlannedJob,
  PlannedWorker,
  ScheduledOperation,
  Shortage,
  Staffing,
  StopReason,
} from './plan.ts';
export { Random } from './random.ts';
export { completionOf, copySchedule, emptySchedule, NO_WORKER, type Schedule } from './schedule.ts';
export type { Calendar, Shift, Job, MachineGroup, Operation, Shop, WorkerGroup } from './shop.ts';
export { matrixOfCells, type SkillCells, skillCells } from './skill-cells.ts';
export {
  closestName,
  count,
  flagName,
  formatNumber,
  listNames,
  people,
  printable,
  quote,
  shorten,
  suggestName,
} from './text.ts';
export { validatePlan } from './validation/plan-schema.ts';
export { checkSize } from './validation/sizes.ts';
export { validateShop } from './validation/validate-shop.ts';
export {
  type AllocationMatrix,
  indexWorkforce,
  nameAllocation,
  nameShortage,
  presentIn,
  staffingOf,
  teamsServing,
  type Workforce,
} from './workforce.ts';
export { describeShop } from './describe-shop.ts';
export { coverage, type SkillMetrics, skillMetrics } from './skill-metrics.ts';
export { Budget } from './budget.ts';
export { withAbsences } from './absence.ts';
export { countNamed, findNamed } from './named-people.ts';
export { matchPeople, type RunningStep, runningSteps } from './running.ts';
export {
  DAY,
  dayNumber,
  formatClock,
  formatMoment,
  momentParts,
  parseClock,
  parseMoment,
  weekdayOf,
  WEEKDAYS,
} from './time/wall-clock.ts';
export { WorkingTime } from './time/working-time.ts';
export { checkOptions, oneOf, type Rule, textList, wholeNumber } from './options.ts';
