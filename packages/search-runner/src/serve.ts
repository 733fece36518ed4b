import type { IndexedShop } from '@shopcrew/core-model/indexed';
import type { ThreadMessage } from './host.ts';
import { runTask, type TaskResult } from './task.ts';

/** The inside of a thread: returns the handler of its messages. `now` is in milliseconds. */
export function serveTasks(reply: (result: TaskResult) => void, now: () => number): (message: ThreadMessage) => void {
  let shop: IndexedShop;
  return (message) => {
    if ('shop' in message) {
      shop = message.shop;
      return;
    }
    const deadline = now() + 1000 * message.seconds;
    reply(runTask(shop, message.task, () => now() >= deadline));
  };
}
