export { withAbsences } from './absence.ts';
export { applyChanges } from './changes/apply-changes.ts';
export type { ShopChange, When } from './changes/change.ts';
export { idMaker } from './changes/id-maker.ts';
export { recounted } from './changes/recount.ts';
export { describeShop, requireJobs } from './describe-shop.ts';
export { extendedKeys } from './extended-keys.ts';
export { followRoutes } from './follow-routes.ts';
export { GOALS, goalValue } from './goals.ts';
export { jobsInOrder } from './job-order.ts';
export { LIMITS } from './limits.ts';
export { lockStartOf, misfitsIn } from './locks.ts';
export { type Roster, ROSTERS } from './rosters.ts';
export { longestRoute, quickestIn, routeEnds } from './longest-route.ts';
export { countNamed, findNamed } from './named-people.ts';
export { availableFor, presentIn, speedIn, unavailableFor, workerNames } from './people.ts';
export type {
  Allocation,
  Assignment,
  Avoidable,
  Bottleneck,
  Floater,
  Floating,
  Goal,
  Headcount,
  HopelessJob,
  JobOperations,
  MissedLock,
  Piece,
  Plan,
  PlannedJob,
  PlannedWorker,
  ScheduledOperation,
  Shortage,
  Staffing,
  Station,
  StopReason,
} from './plan.ts';
export type {
  Away,
  Calendar,
  Changeover,
  Extra,
  Job,
  Lock,
  Machine,
  MachineGroup,
  Operation,
  OperationOption,
  Shift,
  Shop,
  Tool,
  WorkerGroup,
} from './shop.ts';
export { describeShortage, describeUnavailable, UnstaffableError } from './shortage.ts';
export { withSoonestDates } from './soonest-dates.ts';
export { asAvoidable, asBottleneck, asShortage, type CheckablePlan, validatePlan } from './validation/plan-schema.ts';
export { checkShape, field } from './validation/shape.ts';
export { acceptBasicShop } from './validation/short-cut.ts';
export { checkSize } from './validation/sizes.ts';
export { validateShop } from './validation/validate-shop.ts';
