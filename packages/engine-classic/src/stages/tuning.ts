// The values that tune the stages of a run.

/** The stage in which every job counts is not begun with less time. */
export const LEAST_SECONDS_PER_OPERATION = 1e-5;

/** The share of the time limit at which a search must end. */
export const SEARCH_ENDS = {
  /** The one without the floaters that were asked for, which theirs then follows. */
  withoutFloaters: 0.45,
  /** One with floaters, which leaves time to take out their needless moves. */
  withFloaters: 0.95,
  /** The search for Lmax ends so much sooner if some job is late. */
  forOtherJobs: 0.05,
};

/** The work that each last pass may spend: so much, and so much more for each operation. */
export const FINISH_EFFORT = {
  otherJobs: { base: 3e5, perOperation: 20 },
  moves: { base: 1.5e6, perOperation: 200 },
};

/** A shop of up to so many operations gets its last passes even when the time is up. */
export const ALWAYS_FINISHED = 2000;
