import type { FeasibilityOptions } from '@shopcrew/engine-core';
import { allocateLazily } from '@shopcrew/planner';
import { forShop } from '../for-shop.ts';
import { loadShop, type ShopFlags } from '../load-shop.ts';
import { print } from '../print.ts';

export async function run(paths: string[], flags: ShopFlags & FeasibilityOptions): Promise<void> {
  const shop = await loadShop(paths, flags);
  const result = await forShop(shop, () => allocateLazily(shop, { feasibility: flags.feasibility }));
  const paragraphs = flags.json
    ? []
    : (await import('../display/allocation-summary.ts')).allocationSummary(shop, result);
  print(flags, result, () => paragraphs);
}
