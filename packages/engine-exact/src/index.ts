export type { People } from './model/cohorts.ts';
export { type RelaxedAnswer, type RelaxedAttempt, searchRelaxation } from './relaxation/search.ts';
export { type Answer, type Attempt, type Question, searchExactly } from './search.ts';
export { pairsIn, pairsInProblem } from './size.ts';
export type { Lessons } from './solver/solver.ts';
export { ExactWork } from './tasks/exact-work.ts';
export { ExactTasks } from './tasks/prover.ts';
export type { Line } from './tasks/tuning.ts';
