export { type Bound, type Bounds, staffingBound } from './bounds.ts';
export { placeIdleWorkers } from './initial-allocation.ts';
export { lbsa } from './search.ts';
