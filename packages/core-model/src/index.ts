export { withAbsences } from './absence.ts';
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
export { describeShop } from './describe-shop.ts';
export type { FeasibilityMethod, FillResult, Roster } from './feasibility.ts';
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
export { countNamed, findNamed } from './named-people.ts';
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
export { matchPeople, type RunningStep, runningSteps } from './running.ts';
export { completionOf, copySchedule, emptySchedule, NO_WORKER, type Schedule } from './schedule.ts';
export type { Calendar, Job, MachineGroup, Operation, Shift, Shop, WorkerGroup } from './shop.ts';
export { describeShortage, UnstaffableError } from './shortage.ts';
export { matrixOfCells, type SkillCells, skillCells } from './skill-cells.ts';
export { coverage, type SkillMetrics, skillMetrics } from './skill-metrics.ts';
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
