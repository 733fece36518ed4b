import { requireJobs, type Shop } from '@shopcrew/core-model';
import type { AllocateResult, FeasibilityOptions } from '@shopcrew/engine-core';
import { engineFor } from '../engines.ts';

/** The allocation with the least bound for a valid shop, and again for the lateness that planning can change. */
export function allocateShop(shop: Shop, options: FeasibilityOptions = {}): AllocateResult {
  requireJobs(shop);
  return engineFor(shop).allocate(shop, options);
}
