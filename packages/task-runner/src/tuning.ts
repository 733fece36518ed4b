// How a run's time and threads are used. Effort is in units of work, each about what it costs to simulate one operation.

/** How a run's time limit is divided. */
export const TIME = {
  /** In seconds, when the caller sets no limit. */
  usualLimit: 10,
  /** The exact bound may take up to this share. */
  boundShare: 0.6,
  /** A task is given up when the last passes are overdue by so many seconds, or by this share of the limit if that is more. */
  overdue: { seconds: 0.05, share: 0.02 },
};

export const THREADS = {
  /** Each thread holds the shop, so a huge shop gets fewer: this many operations in all. */
  mostOperations: 4e6,
  /** Effort spent before any thread starts. Many shops are solved in less time than that takes. */
  effortBefore: 2.5e5,
  /** Tasks under way when iterations replace the clock. */
  tasksInFixedOrder: 4,
};

/** An iteration is the work of simulating the shop once, or a shop of this many operations if that is more. */
export const LEAST_ITERATION = 5000;

/** Without a limit from the caller, a search has stalled after this much effort without a gain. */
export const STALL = { base: 4e6, perSquaredOperation: 2500 };

export const BANDIT = {
  /** What is left of an arm's record after each further try. */
  memory: 0.85,
  /** The reward that an untried arm is taken to have earned. */
  hope: 0.5,
  /** Added to every arm's rate, so that none is given up for good. */
  leastRate: 0.08,
};

/** What a task earns its arms, from 0 to 1. A higher bound also earns the share of the gap that it closed. */
export const REWARD = { record: 1, gain: 0.4, higherBound: 0.2 };
