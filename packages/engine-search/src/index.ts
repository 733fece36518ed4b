export { searchEngine } from './engine.ts';
export { searchImprover } from './improver.ts';
export { allocateByBound } from './least-bound.ts';
export { SEARCH_TASK } from './strategy/task.ts';
