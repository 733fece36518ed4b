// The values that tune the planner's own steps. Those of the search are in `search-runner`.

/** The share of the time limit at which a search must end. */
export const SEARCH_ENDS = {
  /** The one without the floaters that were asked for, which theirs then follows. */
  withoutFloaters: 0.45,
  /** One with floaters, which leaves time to take out their needless moves. */
  withFloaters: 0.95,
};

/** The work that each last pass may spend: so much, and so much more for each operation. */
export const FINISH_EFFORT = {
  otherJobs: { base: 3e5, perOperation: 20 },
  moves: { base: 1.5e6, perOperation: 200 },
};
