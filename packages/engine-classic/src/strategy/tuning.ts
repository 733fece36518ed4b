// Every value that tunes the search, with what it does. None can make a plan unsound or a bound false. Effort is in units
// of work, each about what it costs to simulate one operation. Measure a change with `npm run bench -- quality`.
import type { Method } from '../schedule/improve.ts';

/** Tasks start short and grow with the run. */
export const EFFORT = {
  /** A task gets this share of all the effort so far, within the limits below. */
  shareOfRun: 1 / 8,
  /** The most is about half a second. */
  improve: { least: 6e4, leastPerOperation: 25, most: 2.5e6 },
  /** Work on one period does not grow, but must pay for cutting it out of the whole shop. */
  period: { least: 8e5, leastPerOperation: 8 },
  /** A proof starts afresh each time, so one that failed is tried again only with `retry` times the effort. */
  proof: { leastPerOperation: 80, most: 1e7, retry: 1.6 },
};

/** Shop sizes, in operations, at which the search changes its ways. */
export const SIZE = {
  /** Up to here a proof often closes the gap. */
  provable: 150,
  /** Up to here one task can bring a fresh start up to the best plan, so a population pays. */
  small: 250,
  /** The same where the tabu search is exact, which is quicker. */
  smallForTabu: 400,
  /** From here a period is worth cutting out. */
  periods: 600,
  /** Around here whole-shop methods give way to periods. */
  large: 1500,
};

/** After so much effort for each operation, a large shop with few people gains only from its periods. Other work then keeps this share of its odds. */
export const SETTLED = { perOperation: 1500, keeps: 0.1 };

/** A period holds `perWorker` operations for each worker, and from `least` to `spread` times as many more. */
export const PERIOD = { perWorker: 2, least: 100, spread: 10 };

export const ELITE = {
  /** The most plans kept, and how many count as a full population. */
  most: 8,
  full: 6,
  /** Two schedules count as one if their operations lie less than this apart on average, in mean durations. */
  closeness: 1 / 4,
  /** In a shop that is not large, the chance that a task goes on from any of them and not from the best. */
  chanceOfAny: 0.3,
};

/** A blend of two schedules takes from `least` to `least + spread` of the second. */
export const BLEND = { least: 0.3, spread: 0.3 };

/** What a task does: refine a plan, blend two, shuffle one, try another allocation, or work on the bound. */
export type Purpose = 'refine' | 'relink' | 'restart' | 'reallocate' | 'bound';

/** The first tasks of every search. Those that refine use backward-forward passes, which gain most from one simulation. */
export const FIRST_TASKS: readonly Purpose[] = ['refine', 'refine', 'bound'];

/** Where the tabu search is exact it has the next turn, since on some large shops it alone gains much. */
export const THEN_IF_TABU_IS_EXACT: readonly Purpose[] = ['refine'];

/** With running steps these follow, since the first allocation was chosen as if nobody were busy. */
export const THEN_IF_RUNNING: readonly Purpose[] = ['reallocate', 'reallocate'];

/** How a search stands, as far as the choice of a task depends on it. */
export interface Situation {
  operations: number;
  tabuIsExact: boolean;
  elitePlans: number;
  allocationIsBest: boolean;
  /** All so far. */
  effort: number;
}

/** From 0 for a tiny shop to 1 for a huge one. */
const largeness = (operations: number): number => operations ** 2 / (operations ** 2 + SIZE.large ** 2);

type Standing = Pick<Situation, 'operations' | 'tabuIsExact' | 'effort'>;

/** The factor on the odds of work on the whole shop. */
function freshness({ operations, tabuIsExact, effort }: Standing): number {
  if (tabuIsExact) return 1;
  const settled = Math.min(1, effort / (SETTLED.perOperation * operations));
  return 1 - (1 - SETTLED.keeps) * settled * largeness(operations);
}

/** How likely each purpose is before anything is known. */
export function purposePriors(situation: Situation): [Purpose, number][] {
  const { operations, tabuIsExact, elitePlans, allocationIsBest } = situation;
  // 1 for a small shop, and falling fast beyond.
  const small = Math.min(1, ((tabuIsExact ? SIZE.smallForTabu : SIZE.small) / operations) ** 2);
  const isFull = elitePlans >= ELITE.full;
  return [
    // Nearly all that a large shop does.
    ['refine', 1.1 - 0.7 * small],
    // Restarts fill the population, and blends then take over.
    ['relink', elitePlans > 1 ? small * (isFull ? 1 : 0.3) : 0],
    ['restart', small * (isFull ? 0.15 : 0.7)],
    ['reallocate', allocationIsBest ? 0 : 0.15 * freshness(situation) + 0.5 * small],
    ['bound', operations <= SIZE.provable ? 0.6 : 0.3],
  ];
}

/** A method, on the whole shop or on one period. The bandit keeps a record of each. */
export interface Arm {
  method: Method;
  onPeriod: boolean;
}

export const ARMS = {
  passes: { method: 'passes', onPeriod: false },
  shake: { method: 'shake', onPeriod: false },
  tabu: { method: 'tabu', onPeriod: false },
  anneal: { method: 'anneal', onPeriod: false },
  quench: { method: 'quench', onPeriod: false },
  periodPasses: { method: 'passes', onPeriod: true },
  periodShake: { method: 'shake', onPeriod: true },
  periodTabu: { method: 'tabu', onPeriod: true },
  periodQuench: { method: 'quench', onPeriod: true },
} satisfies Record<string, Arm>;

/** How likely each arm is before anything is known. */
export function armPriors(situation: Standing, refines: boolean): [Arm, number][] {
  const { operations, tabuIsExact } = situation;
  const large = largeness(operations);
  const whole = refines ? freshness(situation) : 1;
  // A period mends a good schedule, and cannot shape a fresh one.
  const periods = refines && operations > SIZE.periods ? large : 0;
  // Where the tabu search sees every constraint it beats the methods that also place workers, and elsewhere it loses.
  const tabu = tabuIsExact ? 6 : 0.3;
  const general = tabuIsExact ? 0.15 : 1;
  return [
    // The only whole-shop method that gains with size.
    [ARMS.passes, refines ? whole * (0.2 + 0.6 * large) : 0.01 + large],
    [ARMS.shake, whole * general * (1 - 0.8 * large)],
    [ARMS.tabu, whole * tabu * (1 - (tabuIsExact ? 0.6 : 0.9) * large)],
    // A hot start needs many sweeps to cool, which only a small shop can afford.
    [ARMS.anneal, whole * general * 2 * (1 - large) ** 2],
    [ARMS.quench, whole * general * (1 - 0.9 * large)],
    [ARMS.periodPasses, 0.3 * periods],
    [ARMS.periodShake, 0.4 * periods],
    [ARMS.periodTabu, 0.3 * tabu * periods],
    [ARMS.periodQuench, 2 * general * periods],
  ];
}
