import { requireJobs, type Shop } from '@shopcrew/core-model';
import { allocateClassic, refusedKeys } from '@shopcrew/engine-classic';
import type { AllocateResult, FeasibilityOptions } from '@shopcrew/engine-core';

/** As `allocateShop`, for a program that must start at once. It loads the other engines only if the first refuses the shop. */
export async function allocateLazily(shop: Shop, options: FeasibilityOptions): Promise<AllocateResult> {
  requireJobs(shop);
  if (refusedKeys(shop).length === 0) return allocateClassic(shop, options);
  return (await import('./allocate.ts')).allocateShop(shop, options);
}
