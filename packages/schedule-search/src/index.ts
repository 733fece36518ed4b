export { settleFloaters } from './floaters/settle.ts';
export { type Approach, blend, improve, type Method } from './improve.ts';
export { careForOtherJobs } from './other-jobs.ts';
export { problemOf } from './problem.ts';
export { leftShift } from './sequence.ts';
export { tabuIsExact } from './tabu-search.ts';
