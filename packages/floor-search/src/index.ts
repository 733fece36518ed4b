export { anneal, type Annealing } from './anneal/anneal.ts';
export { compactFloor } from './compact/compact.ts';
export type { Timetable } from './compact/timetable.ts';
export { firstOf, type Goal, isBetter, type Score, type Scored, scoreOf } from './goal.ts';
export { type Aim, type Dispatched, dispatchOnce, redispatch } from './redispatch.ts';
export { tabuFits, tabuSearch } from './tabu/tabu-search.ts';
export { polish } from './polish.ts';
