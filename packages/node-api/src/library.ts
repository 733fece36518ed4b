// The published library. Every name here is a promise to its users: see docs/library.md.
export { InputError, UnstaffableError } from '@shopcrew/core-model';
export type {
  Allocation,
  Assignment,
  Bottleneck,
  Calendar,
  Shift,
  Fault,
  Floater,
  Floating,
  Headcount,
  Job,
  MachineGroup,
  Operation,
  Plan,
  PlannedJob,
  PlannedWorker,
  Problem,
  ScheduledOperation,
  Shop,
  Shortage,
  Staffing,
  Verification,
  WorkerGroup,
} from '@shopcrew/core-model';
export type {
  AllocateResult,
  BoundsResult,
  FeasibilityOptions,
  FeasibleResult,
  PlanOptions,
  Progress,
  SkillsResult,
  StaffingInput,
} from '@shopcrew/planner';
export { type Design, generateShop as generate } from '@shopcrew/shop-generator';
export type { ReadOptions, ReadResult } from '@shopcrew/shop-io';
export {
  type Absence,
  type Advice,
  type AdviceOptions,
  type AdviceStep,
  type ExtraMachine,
  OutOfReachError,
} from '@shopcrew/workforce-advice';
export { advise, allocate, applyAdvice, bounds, feasible, plan, skills, verify } from './operations.ts';
export { readShop } from './read-files.ts';
