export type { Allowed } from './allowed.ts';
export { goalBound } from './goal-bound.ts';
export { floorBound, type FloorBound, FloorBounds } from './lmax-bound.ts';
export { soonestCompletions } from './soonest.ts';
export { Leeway } from './time-windows.ts';
