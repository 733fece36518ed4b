export { driveSearch } from './drive.ts';
export type { Host, Thread, ThreadMessage } from './host.ts';
export { DEFAULT_SECONDS, RunControl } from './run-control.ts';
export type { SearchOptions } from './search-options.ts';
export { serveTasks } from './serve.ts';
export { Strategy } from './strategy.ts';
export type { TaskResult } from './task.ts';
