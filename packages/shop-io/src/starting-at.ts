import { recounted, type Shop, validateShop } from '@shopcrew/core-model';
import { startOption } from '@shopcrew/shop-tables';
import type { ParseOptions } from './read-options.ts';

/** Gives a shop file a start. If it has one already, its times are counted from the new one. */
export function startingAt(shop: Shop, options: ParseOptions): Shop {
  const start = startOption(options);
  if (start === undefined) return shop;
  return validateShop(recounted(shop, { ...shop, calendar: { ...shop.calendar, start } }));
}
