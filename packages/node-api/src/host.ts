import { availableParallelism } from 'node:os';
import { setImmediate, setTimeout } from 'node:timers/promises';
import type { Host } from '@shopcrew/task-runner';
import { measureSlowness } from './slowness.ts';
import { startThread } from './thread.ts';

/** `startedAt` is the reading of `performance.now()` from which the time limit counts. */
export function nodeHost(startedAt: number): Host {
  let slowness: number | undefined;
  return {
    elapsed: () => (performance.now() - startedAt) / 1000,
    pause: setImmediate,
    sleep: (seconds, signal) => setTimeout(1000 * seconds, undefined, { signal }),
    startThread,
    cores: availableParallelism(),
    slowness: () => {
      slowness ??= measureSlowness();
      return slowness;
    },
  };
}
