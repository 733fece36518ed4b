// The published library. Every name here is a promise to its users: see docs/library.md.
import { generateShop } from '@shopcrew/shop-generator';
import { withFlagPlaces } from './flags.ts';
import * as operations from './operations.ts';
import * as files from './read-files.ts';

export {
  type Allocation,
  type Assignment,
  type Avoidable,
  type Away,
  type Bottleneck,
  type Calendar,
  type Changeover,
  type Extra,
  type Floater,
  type Floating,
  type Goal,
  type Headcount,
  type HopelessJob,
  type Job,
  type Lock,
  type Machine,
  type MachineGroup,
  type MissedLock,
  type Operation,
  type OperationOption,
  type Piece,
  type Plan,
  type PlannedJob,
  type PlannedWorker,
  type Roster,
  type ScheduledOperation,
  type Shift,
  type Shop,
  type ShopChange,
  type Shortage,
  type Staffing,
  type Station,
  type Tool,
  UnstaffableError,
  type WorkerGroup,
} from '@shopcrew/core-model';
export type { AllocateResult, FeasibilityOptions, PlanOptions, Progress, StaffingInput } from '@shopcrew/engine-core';
export type { BoundName, Fault, Verification } from '@shopcrew/plan-checker';
export type { BoundsResult, FeasibleResult, SkillsResult } from '@shopcrew/planner';
export { InputError, type Problem, type Question } from '@shopcrew/primitives';
export type { Design } from '@shopcrew/shop-generator';
export type { ReadResult, ShopReading } from '@shopcrew/shop-io';
export type { Mapping } from '@shopcrew/shop-tables';
export type { Review } from '@shopcrew/table-mapping';
export {
  type Absence,
  type Advice,
  type AdviceOptions,
  type AdviceStep,
  type ExtraMachine,
  type Move,
  type MoveAdvice,
  OutOfReachError,
  type PlanFigures,
} from '@shopcrew/workforce-advice';
export { applyAdvice, bounds, skills, verify } from './operations.ts';
export type { ReadOptions } from './read-files.ts';

export const advise: typeof operations.advise = withFlagPlaces(operations.advise);
export const allocate: typeof operations.allocate = withFlagPlaces(operations.allocate);
export const feasible: typeof operations.feasible = withFlagPlaces(operations.feasible);
export const generate: typeof generateShop = withFlagPlaces(generateShop);
export const plan: typeof operations.plan = withFlagPlaces(operations.plan);
export const readShop: typeof files.readShop = withFlagPlaces(files.readShop);
export const review: typeof files.review = withFlagPlaces(files.review);
