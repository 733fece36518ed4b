export type { People } from './model/crew.ts';
export { type Answer, type Attempt, type Question, searchExactly } from './search.ts';
export type { Lessons } from './solver/solver.ts';
export { pairsIn, pairsOnFloor } from './size.ts';
export { type FloorAnswer, type FloorAttempt, searchFloor } from './floor/search-floor.ts';
