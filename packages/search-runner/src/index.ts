export { driveSearch } from './drive.ts';
export type { Host, Thread, ThreadMessage } from './host.ts';
export { RunControl, secondsAllowed } from './run-control.ts';
export type { SearchOptions } from './search-options.ts';
export { SearchState } from './search-state.ts';
export { serveTasks } from './serve.ts';
export { Strategy } from './strategy.ts';
export type { TaskResult } from './task.ts';
