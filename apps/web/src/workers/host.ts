import type { Host } from '@shopcrew/task-runner';
import type { Remote } from 'comlink';
import type { Threads } from './threads.ts';

const MOST_THREADS = 8;

let threadsStarted = 0;

/** Its clock starts now. */
export function hostWith(threads: Remote<Threads>): Host {
  const startedAt = performance.now();
  return {
    elapsed: () => (performance.now() - startedAt) / 1000,
    pause: () => new Promise((resolve) => setTimeout(resolve)),
    cores: Math.min(navigator.hardwareConcurrency, MOST_THREADS),
    startThread(shop) {
      const id = threadsStarted++;
      const ready = threads.send(id, { shop });
      return {
        async run(task, seconds) {
          await ready;
          const result = await threads.send(id, { task, seconds });
          if (!result) throw new Error('The worker gave no result');
          return result;
        },
        close: () => void threads.close(id),
      };
    },
  };
}
