export type { Allocator, FeasibilityMethod, FillResult } from './feasibility.ts';
export {
  type FloaterClass,
  floaterClasses,
  FLOATING,
  indexAllocation,
  type IndexedAllocation,
  noResourceTimes,
  type ResourceTimes,
  teamOfWorkers,
  UNASSIGNED,
} from './indexed-allocation.ts';
export {
  ANY_MACHINE,
  groupWork,
  indexById,
  indexedDues,
  type IndexedShop,
  indexShop,
  machinesIn,
  routeBound,
  routeWindows,
  type Windows,
} from './indexed-shop.ts';
export { ableWorkers, matchPeople, type People, type RunningStep, runningSteps } from './running.ts';
export {
  completionOf,
  copySchedule,
  emptySchedule,
  type IndexedPlan,
  type IndexedSchedule,
  NO_WORKER,
} from './schedule.ts';
export { matrixOfCells, skillCells, type SkillCells } from './skill-cells.ts';
export { coverage, skillMetrics, type SkillMetrics } from './skill-metrics.ts';
export {
  type AllocationMatrix,
  indexWorkforce,
  nameAllocation,
  nameShortage,
  staffingOf,
  teamsServing,
  type Workforce,
} from './workforce.ts';
