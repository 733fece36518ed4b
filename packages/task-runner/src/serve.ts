import { Budget } from '@shopcrew/primitives';
import type { ThreadMessage, ThreadShop } from './host.ts';
import type { AnyTaskKind, TaskResult } from './task.ts';

/** The inside of a thread: returns the handler of its messages. `now` is in milliseconds. */
export function serveTasks(
  kinds: readonly AnyTaskKind[],
  reply: (result: TaskResult) => void,
  now: () => number,
): (message: ThreadMessage) => void {
  let shop: ThreadShop;
  const forms = new Map<AnyTaskKind['open'], unknown>();
  return (message) => {
    if ('shop' in message) {
      shop = message.shop;
      return;
    }
    const { task, seconds } = message;
    const deadline = now() + 1000 * seconds;
    const kind = kinds.find(({ name }) => name === task.kind);
    if (!kind) throw new Error(`This thread knows no task of the kind ${task.kind}`);
    if (!forms.has(kind.open)) forms.set(kind.open, kind.open(shop as never));
    const budget = new Budget(task.effort, task.target, () => now() >= deadline);
    reply(kind.run(forms.get(kind.open) as never, task.input as never, budget));
  };
}
