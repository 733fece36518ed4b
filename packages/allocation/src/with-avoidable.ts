import type { Shop } from '@shopcrew/core-model';
import { hopelessJobs } from './hopeless-jobs.ts';
import { type AvoidablePart, withSetAside } from './set-aside.ts';

export type { AvoidablePart };

/** Asks about the shop, and again about the lateness that planning can change if some job is late whatever one does. */
export function withAvoidable<T extends object>(
  shop: Shop,
  ask: (shop: Shop) => T,
): T & { avoidable?: AvoidablePart<T> } {
  return withSetAside(shop, ask(shop), hopelessJobs(shop), ask);
}
