// The values that tune the planner's own steps. Those of the search are in `task-runner`.

/** The share of the time limit at which a search must end. */
export const SEARCH_ENDS = {
  /** The one without the floaters that were asked for, which theirs then follows. */
  withoutFloaters: 0.45,
  /** One with floaters, which leaves time to take out their needless moves. */
  withFloaters: 0.95,
  /** The search for Lmax ends so much sooner if some job is late. */
  forOtherJobs: 0.05,
};

/** A job may set Lmax if the first plan has it within so many mean durations of the bound. Up to this share of the jobs are few. */
export const CONTENDERS = { margin: 2, mostShare: 0.25 };

/**
 * The share of the time that a search for Lmax gets where it only prepares another. It gets more while no job may have to be
 * late, or avoidably late.
 */
export const PROBE = { least: 0.03, most: 0.3, avoidable: 0.5 };

/** For the stage in which every job counts. */
export const ALL_JOBS = {
  /** It is not begun with less time. */
  leastSecondsPerOperation: 1e-5,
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

/** The work that each last pass may spend: so much, and so much more for each operation. */
export const FINISH_EFFORT = {
  otherJobs: { base: 3e5, perOperation: 20 },
  moves: { base: 1.5e6, perOperation: 200 },
};

/** The seconds that follow the search, on the machine of the benchmarks: so many to warm up, and so many for each operation. */
export const RESERVE = {
  /** The operations after which the code is warm. */
  warmAfter: 10_000,
  /** With fewer operations it is not worth measuring the machine. */
  measuresFrom: 500,
  /** They get no more than this share of the limit. */
  passes: { base: 0.08, each: 4e-6, mostShare: 0.1 },
  plain: { closing: { warmUp: 0.04, each: 3e-6 }, checking: { warmUp: 0.04, each: 3e-6 } },
  real: { closing: { warmUp: 0.4, each: 35e-6 }, checking: { warmUp: 0.12, each: 12e-6 } },
};

/** A plain shop of up to so many operations gets its last passes even when the time is up. */
export const ALWAYS_FINISHED = 2000;

/** For a real shop. */
export const REAL = {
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

/** For a trial, which only refines a plan. Temperature is in mean durations, and falls from hot to cold. */
export const TRIAL = {
  hot: 0.15,
  cold: 0.01,
  /** Each is for a unit of that temperature. */
  latestTemperature: 0.3,
  graphTemperature: 3,
  softness: 30,
  setupWeight: 0.2,
  /** The share of the steps that are on the graph, where that fits. */
  graphShare: 0.8,
  /** The share of the trial after which an unproved Lmax is kept, and the share of its time at which it ends. */
  latestShare: 0.4,
  ends: 0.95,
  /** The effort between two changes of the temperature, and the fewest of those steps. */
  stepPerOperation: 200,
  leastSteps: 8,
};
