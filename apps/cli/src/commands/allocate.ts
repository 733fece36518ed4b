import { allocateShop, type FeasibilityOptions, withAvoidable } from '@shopcrew/allocation';
import { allocationSummary } from '../display/allocation-summary.ts';
import { forShop } from '../for-shop.ts';
import { loadShop, type ShopFlags } from '../load-shop.ts';
import { print } from '../print.ts';

export async function run(paths: string[], flags: ShopFlags & FeasibilityOptions): Promise<void> {
  const shop = await loadShop(paths, flags);
  const options = { feasibility: flags.feasibility };
  const result = await forShop(shop, () => withAvoidable(shop, (each) => allocateShop(each, options)));
  print(flags, result, () => allocationSummary(shop, result));
}
