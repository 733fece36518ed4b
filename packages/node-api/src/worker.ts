import { parentPort } from 'node:worker_threads';
import { serveEngines } from '@shopcrew/planner';
import type { ThreadMessage } from '@shopcrew/task-runner';

/** In milliseconds. A collection also throws compiled code away, so it must not be frequent. */
const COLLECT_EVERY = 400;
let collectedAt = 0;

// The search's garbage is typed arrays, of which V8 lets tens of megabytes pile up in each thread. Where the program
// has exposed the collector, as the command does, it is run whenever the search looks at the clock and one is due.
function now(): number {
  if (performance.now() - collectedAt > COLLECT_EVERY) {
    globalThis.gc?.();
    collectedAt = performance.now();
  }
  return performance.now();
}

const serve = serveEngines((result) => parentPort?.postMessage(result), now);

// The first task waits while the thread starts and takes in its shop. That is part of the task's time.
parentPort?.on('message', ({ message, sentAt }: { message: ThreadMessage; sentAt: number }) =>
  serve('task' in message ? { ...message, seconds: message.seconds - (process.uptime() - sentAt) } : message),
);
