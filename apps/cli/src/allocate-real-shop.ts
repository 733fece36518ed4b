// Apart from the command, so that a plain shop need not wait for the real shop's code to load.
import type { Shop } from '@shopcrew/core-model';
import { type AllocateResult, allocateWithAvoidable } from '@shopcrew/engine-classic';
import { forShop } from './for-shop.ts';

export function allocateRealShop(shop: Shop): Promise<AllocateResult> {
  return forShop(shop, () => allocateWithAvoidable(shop));
}
