export { anneal, type Annealing } from './anneal/anneal.ts';
export { compactFloor } from './compact/compact.ts';
export type { Timetable } from './compact/timetable.ts';
export { firstOf, gainsOn, type Goal, isBetter, type Score, type Scored, scoredOn, scoreOf } from './goal.ts';
export { type Aim, costOf, figureOf, isAhead } from './aim.ts';
export { type Dispatched, dispatchOnce, redispatch } from './redispatch.ts';
export { annealSums, type SumAnnealing } from './sums/anneal-sums.ts';
export { tabuFits, tabuSearch } from './tabu/tabu-search.ts';
export { polish } from './polish.ts';
