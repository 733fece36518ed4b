export { Bandit } from './bandit.ts';
export { driveSearch, hasStalled } from './drive.ts';
export { type BoundGap, rewardFor } from './gap.ts';
export type { Host, Thread, ThreadMessage, ThreadShop } from './host.ts';
export { type Reserve, RunControl, secondsAllowed } from './run-control.ts';
export type { SearchOptions } from './search-options.ts';
export { serveTasks } from './serve.ts';
export { asSent, credited, pendingTask, type PendingTask, type TaskKind, type TaskResult } from './task.ts';
export { REWARD } from './tuning.ts';
