import { serveEngines } from '@shopcrew/planner';
import type { TaskResult, ThreadMessage } from '@shopcrew/task-runner';
import { expose } from 'comlink';

let result: TaskResult | undefined;
const serve = serveEngines(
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
