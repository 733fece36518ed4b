import { CLASSIC_TASKS } from '@shopcrew/engine-classic';
import { EXACT_TASKS } from '@shopcrew/engine-exact';
import { SEARCH_TASK } from '@shopcrew/engine-search';
import { serveTasks, type TaskResult, type ThreadMessage } from '@shopcrew/task-runner';

/** The inside of a thread: returns the handler of its messages. `now` is in milliseconds. */
export function serveEngines(reply: (result: TaskResult) => void, now: () => number): (message: ThreadMessage) => void {
  return serveTasks([...CLASSIC_TASKS, SEARCH_TASK, ...EXACT_TASKS], reply, now);
}
