export { type Bound, type Bounds, staffingBound } from './bounds.ts';
export { placeIdleWorkers } from './initial-allocation.ts';
export { lbsa, type LbsaResult, type LeastBound } from './search.ts';
