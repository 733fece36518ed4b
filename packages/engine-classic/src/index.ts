export { allocatePeople, allocateShop, allocateWithAvoidable } from './allocation/allocate.ts';
export { bottleneckAt, bottleneckOfMachines } from './allocation/bottleneck.ts';
export {
  askedFloaters,
  chooseFloaters,
  type FloaterChoice,
  type FloatOptions,
  type WhoFloats,
} from './allocation/floaters/choose.ts';
export { setAfloat } from './allocation/floaters/staff.ts';
export { allocatePlainShop, type AllocateResult } from './allocation/least-allocation.ts';
export { isExact, type PreparedShop, prepareShop, requireExact, requireJobs } from './allocation/prepared-shop.ts';
export { seatIdle } from './allocation/seat-idle.ts';
export { LEAST_BOUND_EFFORT, START } from './allocation/tuning.ts';
export { compactSchedule } from './schedule/compact/compact.ts';
export { settleFloaters } from './schedule/floaters/settle.ts';
export { type Approach, blend, improve, type Method } from './schedule/improve.ts';
export { careForOtherJobs } from './schedule/other-jobs/other-jobs.ts';
export { leftShift } from './schedule/sequence.ts';
export { staffedShop, type StaffedShop } from './schedule/staffed-shop.ts';
export type { Stretch } from './schedule/sweeps/sweeps.ts';
export { tabuIsExact } from './schedule/tabu/tabu-search.ts';
export type { FirstPlan } from './stages/first-plan.ts';
export type { Found } from './stages/search.ts';
export { planPlainShop } from './stages/solve.ts';
export { offProblem, onProblem } from './stages/timetable.ts';
export { ALL_JOBS, CONTENDERS, PROBE, REAL, RESERVE, TRIAL } from './stages/tuning.ts';
export { peopleOf } from './strategy/people.ts';
export { SearchState } from './strategy/search-state.ts';
export { Strategy } from './strategy/strategy.ts';
export { type PendingTask, runTask, type Task, type TaskResult, type TaskShop } from './strategy/task.ts';
export { BANDIT, LEAST_ITERATION, REWARD, STALL, THREADS, TIME } from './strategy/tuning.ts';
