export { type Allocated, allocatePeople, allocateShop, allocateWithAvoidable } from './allocate.ts';
export { allocationOf } from './allocation-of.ts';
export { bottleneckAt, bottleneckOfMachines } from './bottleneck.ts';
export { type BoundsResult, shopBounds } from './bounds.ts';
export { FEASIBILITY_METHODS, type FeasibilityOptions } from './feasibility-methods.ts';
export { type FeasibleResult, fillStaffing } from './feasible.ts';
export {
  chooseFloaters,
  type FloaterChoice,
  hasPlanWithout,
  neededFloaters,
  type WhoFloats,
} from './floaters/choose.ts';
export { setAfloat } from './floaters/staff.ts';
export { hopelessJobs } from './hopeless-jobs.ts';
export { allocatePlainShop, type AllocateResult, type AllocationBound } from './least-allocation.ts';
export { PersonWalk, type Start } from './person-walk.ts';
export { isExact, type PreparedShop, prepareShop, requireJobs } from './prepared-shop.ts';
export { type Relaxation, relaxationsOf } from './relaxations.ts';
export { Rivals } from './rivals.ts';
export { namedMachinesFreeAt } from './running-steps.ts';
export { roomIn, seatIdle } from './seat-idle.ts';
export { examineSkills, type SkillsResult } from './skills.ts';
export type { StaffingInput } from './staffing.ts';
export { settleRunning } from './real/crew-running.ts';
export { planOf, nameFloorAllocation, type StaffedFloor, staffFloor } from './real/crew.ts';
export { type AvoidablePart, withAvoidable } from './with-avoidable.ts';
