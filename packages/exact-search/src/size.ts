import type { IndexedShop } from '@shopcrew/core-model/indexed';
import { sum } from '@shopcrew/primitives';

/** At most how many pairs of operations compete, and so get flags for their order. A model's size and cost grow with this. */
export function pairsIn(shop: IndexedShop, hasFloaters: boolean): number {
  const counts = new Int32Array(shop.groupCount);
  shop.duration.forEach((duration, op) => {
    if (duration > 0) counts[hasFloaters ? 0 : shop.group[op]]++;
  });
  return sum(Array.from(counts, (count) => (count * (count - 1)) / 2));
}
