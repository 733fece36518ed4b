export type { Allocator, FeasibilityMethod, FillResult } from './feasibility.ts';
export {
  type FloaterClass,
  floaterClasses,
  FLOATING,
  indexAllocation,
  type IndexedAllocation,
  matrixOf,
  noResourceTimes,
  type ResourceTimes,
  teamOfWorkers,
  UNASSIGNED,
} from './indexed-allocation.ts';
export {
  ANY_MACHINE,
  groupWork,
  type IndexedShop,
  indexShop,
  machinesIn,
  routeBound,
  routeWindows,
  type Windows,
} from './indexed-shop.ts';
export { ableWorkers, matchPeople, type RunningStep, runningSteps } from './running.ts';
export {
  completionOf,
  copySchedule,
  emptySchedule,
  type IndexedPlan,
  NO_WORKER,
  type IndexedSchedule,
} from './schedule.ts';
export { matrixOfCells, type SkillCells, skillCells } from './skill-cells.ts';
export { coverage, type SkillMetrics, skillMetrics } from './skill-metrics.ts';
export {
  type AllocationMatrix,
  indexWorkforce,
  nameAllocation,
  nameShortage,
  staffingOf,
  teamsServing,
  type Workforce,
} from './workforce.ts';
