// The values that tune the stages of a run. None can make a plan unsound or a bound false.
import type { Annealing } from '../anneal/anneal.ts';

/** For the stage in which every job counts. */
export const ALL_JOBS = {
  /** Its share of the iterations, where it follows Lmax. */
  iterationsAfterLatest: 0.5,
  /** See `Patience`. Short is for what only breaks ties, unless the caller set a time limit. */
  patience: {
    short: { rounds: 2, effort: 4e5, perSquaredOperation: 2000, gain: 0.03 },
    long: { rounds: 3, effort: 2e6, perSquaredOperation: 2e4, gain: 0.002 },
  },
  /** The effort of the goal's bound, and its share of the time. */
  bound: { perOperation: 2000, most: 2e6, share: 0.1 },
};

export const STAGES = {
  /** The effort of the first bound, for each operation. */
  firstBound: 20,
  /** The effort of the bound on the lateness that planning can change, and its share of the time. */
  avoidableBound: { perOperation: 2000, most: 2e6, share: 0.06 },
  /** The share of the time after which Lmax is kept if some job is late. */
  latestEnds: 0.9,
  /** The share after which the plan is only polished, with this effort. */
  searchEnds: 0.96,
  polish: { base: 2e4, perOperation: 6000, most: 3e6 },
};

/** The annealing that ends a run. It is nearly a descent, and cares most for what breaks the goal's ties. */
export const POLISH: Annealing = {
  temperature: 0.02,
  cooling: 0.01,
  softness: 1,
  disorderWeight: 0.1,
  displacementWeight: 0.3,
};

/** For a trial, which only refines a plan. */
export const TRIAL = {
  /** The share of a usual round's cooling at which it begins, and the graph's temperature as a multiple of the usual. */
  begins: 0.4,
  graphTemperature: 3,
  /** The share of the steps that are on the graph, where that fits. */
  graphShare: 0.8,
  /** The share of the trial after which an unproved Lmax is kept, and the share of its time at which it ends. */
  latestShare: 0.4,
  ends: 0.95,
  /** The effort between two changes of the temperature, and the fewest of those steps. */
  stepPerOperation: 200,
  leastSteps: 8,
};
