import type { Shop } from '@shopcrew/core-model';
import { type AvoidablePart, withSetAside } from '@shopcrew/engine-core';
import { jobsToSetAside } from './hopeless-jobs.ts';

/** Asks about the shop, and again about the lateness that planning can change if some job is late whatever one does. */
export function withAvoidable<T extends object>(
  shop: Shop,
  ask: (shop: Shop) => T,
): T & { avoidable?: AvoidablePart<T> } {
  return withSetAside(shop, ask(shop), jobsToSetAside(shop), ask);
}
