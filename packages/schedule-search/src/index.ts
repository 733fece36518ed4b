export { type Approach, blend, improve, type Method } from './improve.ts';
export { careForOtherJobs } from './other-jobs.ts';
export { type Problem, problemOf } from './problem.ts';
export { tabuIsExact } from './tabu-search.ts';
export { leftShift } from './sequence.ts';
export { settleFloaters } from './floaters/settle.ts';
