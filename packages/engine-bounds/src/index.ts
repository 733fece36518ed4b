export { goalBound } from './goal-bound.ts';
export { lmaxBound, type LmaxBound, LmaxBounds } from './lmax-bound.ts';
export { soonestCompletions } from './soonest.ts';
export { TimeWindows } from './time-windows.ts';
