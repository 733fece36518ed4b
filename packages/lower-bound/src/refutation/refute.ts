// Proves that a trial lateness cannot be reached, by ever dearer means: the time that a bottleneck loses at its ends;
// propagation; the group bounds over the narrowed windows; and shaving (Martin and Shmoys, 1996), which cuts off each end
// of a window that propagation refutes.
import { type IndexedShop, routeWindows, type Windows } from '@shopcrew/core-model/indexed';
import { type Budget, orderBy, range } from '@shopcrew/primitives';
import { groupBounds } from '../group-bound.ts';
import { LOST_TIME, REFUTATION } from '../tuning.ts';
import { losesTooMuchTime } from './lost-time.ts';
import { Propagation, type Side } from './propagation.ts';

const SIDES = [0, 1] as const;

/** The other side's value that keeps the operation within `room` of this side's end of its window. */
function keptWithin(propagation: Propagation, side: Side, op: number, room: number): [Side, number, number] {
  const other = side === 0 ? 1 : 0;
  return [other, op, propagation.times[other][op] + propagation.slack(op) - room];
}

/** True if the windows close. */
function shave(shop: IndexedShop, propagation: Propagation, budget: Budget): boolean {
  for (let changed = true; changed;) {
    changed = false;
    for (const op of orderBy(shop.duration.map((_, each) => propagation.slack(each)))) {
      if (!budget.allows()) return false;
      for (const side of shop.duration[op] > 0 ? SIDES : []) {
        // A wide cut is refuted only if a narrow one is, so the cuts start narrow and double.
        for (
          let room = Math.floor(propagation.slack(op) * REFUTATION.firstCut);
          room < propagation.slack(op);
          room = 2 * room + 1
        ) {
          if (!propagation.refutes(...keptWithin(propagation, side, op, room))) break;
          if (!propagation.raise(side, op, propagation.times[side][op] + room + 1) || !propagation.settle()) {
            return true;
          }
          changed = true;
        }
      }
    }
  }
  return false;
}

function overloadsAGroup(
  shop: IndexedShop,
  staffing: readonly number[],
  { times }: Propagation,
  lateness: number,
  budget: Budget,
): boolean {
  const windows = { earliestStart: times[0], latestFinish: times[1].map((tail) => 0 - tail) };
  budget.spent += 15 * shop.operationCount;
  return groupBounds(shop, { windows, shouldStop: () => !budget.allows() }).some(
    (bound, group) => bound && !bound.atMost(staffing[group], lateness),
  );
}

/** True only if no schedule with at most `staffing` workers in each group reaches `lateness`. */
export function refute(
  shop: IndexedShop,
  staffing: readonly number[],
  windows: Windows,
  lateness: number,
  budget: Budget,
): boolean {
  if (
    budget.lend(LOST_TIME.share * budget.total, (part) => losesTooMuchTime(shop, staffing, windows, lateness, part))
  ) {
    return true;
  }
  const propagation = new Propagation(shop, staffing, windows, lateness, budget);
  const overloaded = (): boolean => overloadsAGroup(shop, staffing, propagation, lateness, budget);
  if (range(shop.operationCount).some((op) => propagation.slack(op) < 0) || !propagation.settle() || overloaded()) {
    return true;
  }
  return shop.operationCount <= REFUTATION.mostToShave && (shave(shop, propagation, budget) || overloaded());
}

/**
 * Raises a bound for one staffing, at most to `ceiling`, the lateness of a known plan. Trials go up in doubling steps
 * while they are refuted, and in halving steps after one that is not.
 */
export function tightenBound(
  shop: IndexedShop,
  staffing: readonly number[],
  bound: number,
  ceiling: number,
  budget: Budget,
  windows = routeWindows(shop),
): number {
  for (
    let step = Math.ceil((ceiling - bound) * REFUTATION.firstStep);
    bound < ceiling && step > 0 && budget.allows();
  ) {
    const trial = Math.min(bound + step, ceiling) - 1;
    const share = (budget.total - budget.spent) * (trial === bound ? 1 : 0.5);
    const refuted = budget.lend(share, (part) => refute(shop, staffing, windows, trial, part));
    if (refuted) {
      step *= 2;
      bound = trial + 1;
    } else {
      step = Math.floor((trial + 1 - bound) * REFUTATION.retreat) || Math.min(1, trial - bound);
      ceiling = trial;
    }
  }
  return bound;
}
