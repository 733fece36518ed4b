import { Worker } from 'node:worker_threads';
import type { TaskResult, Thread, ThreadMessage, ThreadShop } from '@shopcrew/task-runner';

/** Every bundle that plans has `worker.js` beside it. Where it is missing, the thread dies and the caller's does the work. */
export function startThread(shop: ThreadShop): Thread {
  // The caller's own flags, such as a loader or `--eval`, must not reach the thread. Its work lies in typed arrays, so
  // a small young generation costs nothing and saves memory.
  const worker = new Worker(new URL('worker.js', import.meta.url), {
    execArgv: [],
    resourceLimits: { maxYoungGenerationSizeMb: 2 },
  });
  const send = (message: ThreadMessage): void => worker.postMessage({ message, sentAt: process.uptime() });
  let pending: { resolve: (result: TaskResult) => void; reject: (reason: Error) => void } | undefined;
  let death: Error | undefined;
  const die = (reason: Error): void => {
    death ??= reason;
    pending?.reject(death);
  };
  worker.on('message', (result: TaskResult) => pending?.resolve(result));
  worker.on('error', die);
  worker.on('exit', () => die(new Error('The thread has ended')));
  send({ shop });
  return {
    run: (task, seconds) =>
      new Promise((resolve, reject) => {
        pending = { resolve, reject };
        if (death) reject(death);
        else send({ task, seconds });
      }),
    close: () => void worker.terminate(),
  };
}
