export type { People } from './model/crew.ts';
export { type FloorAnswer, type FloorAttempt, searchFloor } from './relaxation/search.ts';
export { type Answer, type Attempt, type Question, searchExactly } from './search.ts';
export { pairsIn, pairsOnFloor } from './size.ts';
export type { Lessons } from './solver/solver.ts';
export { ExactWork } from './tasks/exact-work.ts';
export { ExactTasks } from './tasks/prover.ts';
export type { Line } from './tasks/tuning.ts';
