import { sum } from '@shopcrew/primitives';
import { linkedGroups } from './floaters/linked-groups.ts';
import { mostAtWork, type PreparedShop } from './prepared-shop.ts';

/** The shop with at most `staffing` people at work in each group or, with `parts`, in each of those sets of groups. */
export interface Relaxation {
  staffing: number[];
  parts?: number[][];
}

/**
 * Shops without floaters that allow every plan of this staffing. In the first a floater is in all their groups at once.
 * In the second the groups that floaters link are one.
 */
export function relaxationsOf(prepared: PreparedShop, staffing: number[]): Relaxation[] {
  const { floaters, indexed } = prepared;
  if (!floaters) return [{ staffing }];
  const everywhere = staffing.map((workers, group) => mostAtWork(prepared, group, workers));
  const parts = linkedGroups(indexed.groupCount, floaters.floatsIn);
  const pooled = parts.map((groups) =>
    Math.min(
      sum(groups.map((group) => staffing[group])) +
        floaters.floatsIn.filter(([first]) => groups.includes(first)).length,
      sum(groups.map((group) => everywhere[group])),
    ),
  );
  return [{ staffing: everywhere }, { staffing: pooled, parts }];
}
