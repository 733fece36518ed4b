import { extendedKeys, type Shop } from '@shopcrew/core-model';

/** Whether the lists and schedule.csv have columns for shifts, changeovers and the like. Scripts rely on which shops get them. */
export function hasExtraColumns(shop: Shop): boolean {
  return extendedKeys(shop).length > 0;
}
