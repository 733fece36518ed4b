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
} from './crew.ts';
export type { FeasibilityMethod, FillResult, Roster } from './feasibility.ts';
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
export { matchPeople, type RunningStep, runningSteps } from './running.ts';
export { completionOf, copySchedule, emptySchedule, NO_WORKER, type Schedule } from './schedule.ts';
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
