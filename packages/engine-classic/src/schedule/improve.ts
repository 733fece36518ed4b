import type { IndexedSchedule } from '@shopcrew/core-model/indexed';
import type { Budget, Random } from '@shopcrew/primitives';
import { anneal, quench } from './annealing/annealing.ts';
import { mirrorSchedule, mirrorShop } from './mirror.ts';
import { backwardForward } from './passes/passes.ts';
import { choosePeriod, cutPeriod } from './period/period.ts';
import { leftShift } from './sequence.ts';
import { shakeAndJustify } from './shake/shake.ts';
import type { StaffedShop } from './staffed-shop.ts';
import { type Stretch, sweepAndCool } from './sweeps/sweeps.ts';
import { tabuSearch } from './tabu/tabu-search.ts';

type Improver = (staffed: StaffedShop, from: IndexedSchedule, budget: Budget, random: Random) => IndexedSchedule;

const METHODS = {
  passes: backwardForward,
  shake: shakeAndJustify,
  tabu: tabuSearch,
  anneal,
  quench,
  sweeps: sweepAndCool,
} satisfies Record<string, Improver>;

export type Method = keyof typeof METHODS;

export interface Approach {
  method: Method;
  /** Work on one period of about this many operations, not on the whole shop. */
  period?: number;
  /** Times at which the lateness is thought to arise. */
  moments?: readonly number[];
  /** For sweeps that are one stretch of a longer cooling. */
  stretch?: Stretch;
}

/** Half of all runs take the shop backward, since each method has a bias toward one end. */
function eitherWay(improver: Improver): Improver {
  return (staffed, from, budget, random) => {
    if (random.below(2) === 0) return improver(staffed, from, budget, random);
    const mirror = mirrorShop(staffed);
    const improved = improver(mirror, leftShift(mirror, mirrorSchedule(staffed, from)), budget, random);
    return leftShift(staffed, mirrorSchedule(mirror, improved));
  };
}

/** One run of one method. `from` may be of another allocation. The result may be worse than it, where the method explores. */
export function improve(
  staffed: StaffedShop,
  from: IndexedSchedule,
  { method, period, moments = [], stretch }: Approach,
  budget: Budget,
  random: Random,
): IndexedSchedule {
  const start = leftShift(staffed, from);
  const count = staffed.shop.operationCount;
  budget.spent += 4 * count;
  if (stretch) return sweepAndCool(staffed, start, budget, random, stretch);
  if (period === undefined || period >= count) return eitherWay(METHODS[method])(staffed, start, budget, random);

  // Shifting everything late first brings work that has slack into a late period, where it can fill gaps.
  const mirror = mirrorShop(staffed);
  const base =
    random.below(2) === 0 ? start : mirrorSchedule(mirror, leftShift(mirror, mirrorSchedule(staffed, start)));
  const cut = cutPeriod(staffed, base, choosePeriod(staffed, base, period, random, moments), period);
  const improved = eitherWay(METHODS[method])(cut.staffed, cut.schedule, budget, random);
  return cut.rejoin(improved.lmax <= cut.schedule.lmax ? improved : cut.schedule);
}

/** A schedule between two others: operations keep every order on which both agree (path relinking). */
export function blend(
  staffed: StaffedShop,
  first: IndexedSchedule,
  second: IndexedSchedule,
  share: number,
): IndexedSchedule {
  return leftShift(staffed, {
    ...first,
    start: first.start.map(
      (time, op) => Math.round((1 - share) * 64) * time + Math.round(share * 64) * second.start[op],
    ),
  });
}
