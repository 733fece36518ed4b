import { isPlain, type Shop, UnstaffableError } from '@shopcrew/core-model';

/** `advise` is no remedy for a real shop. Where nobody at all is available, the message has its own. */
export class RealShopUnstaffable extends UnstaffableError {}

/** Does the work, so that a failure to staff the shop gets a remedy that suits it. */
export async function forShop<T>(shop: Shop, work: () => T | Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof UnstaffableError) || isPlain(shop)) throw error;
    throw Object.assign(new RealShopUnstaffable(error.shortage), { message: error.message });
  }
}
