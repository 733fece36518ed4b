import type { Schedule } from '@shopcrew/core-model/indexed';
import type { Budget, Random } from '@shopcrew/primitives';
import { anneal } from './annealing.ts';
import { mirrorProblem, mirrorSchedule } from './mirror.ts';
import { backwardForward } from './passes.ts';
import { choosePeriod, cutPeriod } from './period.ts';
import type { Problem } from './problem.ts';
import { leftShift } from './sequence.ts';
import { shakeAndJustify } from './shake.ts';
import { tabuSearch } from './tabu-search.ts';

type Improver = (problem: Problem, from: Schedule, budget: Budget, random: Random) => Schedule;

const METHODS = {
  passes: backwardForward,
  shake: shakeAndJustify,
  tabu: tabuSearch,
  anneal: (problem, from, budget, random) =>
    anneal(problem, from, 0.05 + 0.35 * random.fraction() ** 2, budget, random),
  quench: (problem, from, budget, random) => anneal(problem, from, 0.01 + 0.03 * random.fraction(), budget, random),
} satisfies Record<string, Improver>;

export type Method = keyof typeof METHODS;

export interface Approach {
  method: Method;
  /** Work on one period of about this many operations, not on the whole shop. */
  period?: number;
  /** Times at which the lateness is thought to arise. */
  moments?: readonly number[];
}

/** Half of all runs take the shop backward, since each method has a bias toward one end. */
function eitherWay(improver: Improver): Improver {
  return (problem, from, budget, random) => {
    if (random.below(2) === 0) return improver(problem, from, budget, random);
    const mirror = mirrorProblem(problem);
    const improved = improver(mirror, leftShift(mirror, mirrorSchedule(problem, from)), budget, random);
    return leftShift(problem, mirrorSchedule(mirror, improved));
  };
}

/** One run of one method. `from` may be of another crew. The result may be worse than it, where the method explores. */
export function improve(
  problem: Problem,
  from: Schedule,
  { method, period, moments = [] }: Approach,
  budget: Budget,
  random: Random,
): Schedule {
  const start = leftShift(problem, from);
  const count = problem.shop.operationCount;
  budget.spent += 4 * count;
  if (period === undefined || period >= count) return eitherWay(METHODS[method])(problem, start, budget, random);

  // Shifting everything late first brings work that has slack into a late period, where it can fill gaps.
  const mirror = mirrorProblem(problem);
  const base =
    random.below(2) === 0 ? start : mirrorSchedule(mirror, leftShift(mirror, mirrorSchedule(problem, start)));
  const cut = cutPeriod(problem, base, choosePeriod(problem, base, period, random, moments), period);
  const improved = eitherWay(METHODS[method])(cut.problem, cut.schedule, budget, random);
  return cut.rejoin(improved.lmax <= cut.schedule.lmax ? improved : cut.schedule);
}

/** A schedule between two others: operations keep every order on which both agree (path relinking). */
export function blend(problem: Problem, first: Schedule, second: Schedule, share: number): Schedule {
  return leftShift(problem, {
    ...first,
    start: first.start.map(
      (time, op) => Math.round((1 - share) * 64) * time + Math.round(share * 64) * second.start[op],
    ),
  });
}
