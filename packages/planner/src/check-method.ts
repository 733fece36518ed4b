import { extendedKeys, type Shop } from '@shopcrew/core-model';
import { inputError, listNames, quote } from '@shopcrew/primitives';
import type { PlanOptions } from './options.ts';

/** The thesis's method is for the Lmax of a plain shop. */
export function checkMethod(shop: Shop, { method, goal = 'latest' }: PlanOptions): void {
  if (method !== 'thesis') return;
  const keys = extendedKeys(shop).map((key) => quote(key));
  if (keys.length > 0) {
    throw inputError(
      '--method',
      `The thesis's method knows nothing of ${listNames(keys, 20)}, which this shop uses.`,
      'Leave --method out, or take those keys out of the shop.',
    );
  }
  if (goal !== 'latest') {
    throw inputError('--goal', "The thesis's method cares only for the latest job.", 'Leave --method or --goal out.');
  }
}
