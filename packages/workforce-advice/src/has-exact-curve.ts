import type { Roster, Shop } from '@shopcrew/core-model';
import { refusedKeys } from '@shopcrew/engine-classic';

/** The curve rests on the thesis's bounds. Where those leave out a rule, such as shifts, it would promise what no plan can keep. */
export function hasExactCurve(shop: Shop, roster?: Roster): boolean {
  return refusedKeys(shop, { roster }).length === 0;
}
