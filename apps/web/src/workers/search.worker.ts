import type { TaskResult } from '@shopcrew/engine-classic';
import { serveTasks, type ThreadMessage } from '@shopcrew/task-runner';
import { expose } from 'comlink';

let result: TaskResult | undefined;
const serve = serveTasks(
  (reply) => {
    result = reply;
  },
  () => performance.now(),
);

/** A task's result. The first message, with the shop, has none. */
function handle(message: ThreadMessage): TaskResult | undefined {
  serve(message);
  return result;
}

export type Searcher = typeof handle;
expose(handle);
