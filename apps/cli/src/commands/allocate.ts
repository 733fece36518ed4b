import { isPlain } from '@shopcrew/core-model';
import { allocatePlainShop } from '@shopcrew/engine-classic';
import type { FeasibilityOptions } from '@shopcrew/engine-core';
import { loadShop, type ShopFlags } from '../load-shop.ts';
import { print } from '../print.ts';

export async function run(paths: string[], flags: ShopFlags & FeasibilityOptions): Promise<void> {
  const shop = await loadShop(paths, flags);
  const result = isPlain(shop)
    ? allocatePlainShop(shop, { feasibility: flags.feasibility })
    : await (await import('../allocate-real-shop.ts')).allocateRealShop(shop);
  const paragraphs = flags.json
    ? []
    : (await import('../display/allocation-summary.ts')).allocationSummary(shop, result);
  print(flags, result, () => paragraphs);
}
