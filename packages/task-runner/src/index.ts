export { Bandit } from './bandit.ts';
export { driveSearch, hasStalled } from './drive.ts';
export { type Gap, rewardFor } from './gap.ts';
export type { Host, Thread, ThreadMessage, ThreadShop } from './host.ts';
export { type Reserve, RunControl, secondsAllowed } from './run-control.ts';
export type { SearchOptions } from './search-options.ts';
export { serveTasks } from './serve.ts';
