// Every value that tunes the bounds, with what it does. Each trades time against strength: none can make a bound false.

export const GROUP_BOUND = {
  /** How many due dates, and releases, the load of a group is judged at. */
  loadSteps: 16,
  /** The rough schedule costs items × lanes, so it is made only for this many lanes. */
  mostLanesForRough: 32,
  /** A flow with more arcs needs more memory than is reasonable, and is given up. */
  mostArcs: 2 ** 24,
};

export const LOST_TIME = {
  /** Of a refutation's budget. */
  share: 1 / 2,
  /** A start-up is followed for about this many of its own items. */
  mostItems: 250,
  /** How far past the worst moment it is followed, in mean durations. A short way is quicker, and often enough. */
  reaches: [0.25, 1, 2, 4],
  /** Each of those gets one of this many parts of the budget that is left. */
  budgetParts: 3,
  /** It is tried only if losing this many more mean durations for each worker would refute the trial. */
  nearLimit: 3,
  /** The first guess at the lost time is the head of the item that is this many for each worker down the queue. */
  itemsPerWorker: 10,
  /** How many of the earliest clashes are tried both ways before one is chosen. */
  lookahead: 16,
  /** Added to each way's gain, so that a clash which gains only one way still scores. */
  leastGain: 0.1,
  deepest: 200,
};

/** In operations. Above these sizes a rule costs more than a search can spare. */
export const PROPAGATION = { mostOnAMachine: 1500, mostForPeriods: 150 };

export const REFUTATION = {
  /** In operations. In a larger shop windows are too wide for shaving to pay. */
  mostToShave: 2000,
  /** The first cut off a window, as a share of its slack. */
  firstCut: 1 / 16,
  /** The first trial lies this share of the gap above the bound. After a failure, the step shrinks by `retreat`. */
  firstStep: 1 / 8,
  retreat: 1 / 4,
};
