export { compactSchedule } from './compact/compact.ts';
export { settleFloaters } from './floaters/settle.ts';
export { type Approach, blend, improve, type Method } from './improve.ts';
export { careForOtherJobs } from './other-jobs/other-jobs.ts';
export { leftShift } from './sequence.ts';
export { type StaffedShop, staffedShop } from './staffed-shop.ts';
export { tabuIsExact } from './tabu/tabu-search.ts';
export type { Stretch } from './sweeps/sweeps.ts';
