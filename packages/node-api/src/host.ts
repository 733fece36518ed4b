import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import type { Host } from '@shopcrew/search-runner';
import { startThread } from './thread.ts';

/** `startedAt` is the reading of `performance.now()` from which the time limit counts. */
export function nodeHost(startedAt: number, secondsAfter?: Host['secondsAfter']): Host {
  return {
    elapsed: () => (performance.now() - startedAt) / 1000,
    pause: setImmediate,
    startThread,
    cores: availableParallelism(),
    secondsAfter,
  };
}
