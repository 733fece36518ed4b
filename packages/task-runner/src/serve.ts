import { runTask, type TaskResult, type TaskShop } from '@shopcrew/engine-classic';
import { compileProblem } from '@shopcrew/engine-core';
import type { ThreadMessage } from './host.ts';

/** The inside of a thread: returns the handler of its messages. `now` is in milliseconds. */
export function serveTasks(reply: (result: TaskResult) => void, now: () => number): (message: ThreadMessage) => void {
  let shop: TaskShop;
  return (message) => {
    if ('shop' in message) {
      shop = 'jobs' in message.shop ? compileProblem(message.shop) : message.shop;
      return;
    }
    const deadline = now() + 1000 * message.seconds;
    reply(runTask(shop, message.task, () => now() >= deadline));
  };
}
