import type { HopelessJob, Shop } from '@shopcrew/core-model';
import { type AvoidablePart, lateAtSoonest, withSetAside } from '@shopcrew/engine-core';
import { engineFor } from '../engines.ts';

/** Asks about the shop, and again about the lateness that planning can change if some job is set aside. */
export function withAvoidable<T extends object>(
  shop: Shop,
  ask: (shop: Shop) => T,
): T & { avoidable?: AvoidablePart<T> } {
  return withSetAside(shop, ask(shop), jobsToSetAside(shop), ask);
}

/** The jobs that are late even if they never wait for other work, the latest first. */
export function jobsToSetAside(shop: Shop): HopelessJob[] {
  return lateAtSoonest(shop, engineFor(shop).soonestCompletions(shop));
}
