export { type FloorBound, floorBound, FloorBounds } from './floor-bound.ts';
export type { Allowed } from './staff.ts';
export { soonestCompletions } from './soonest.ts';
export { goalBound } from './goal-bound.ts';
export { Leeway } from './leeway.ts';
