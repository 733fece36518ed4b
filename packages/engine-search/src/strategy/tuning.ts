// The values that steer the search. None can make a plan unsound or a bound false. Effort is in the units of a `Budget`, and
// temperatures in mean durations. Measure a change with `npm run bench -- yardstick`.

/** Tasks start short, and grow with the run. */
export const TASK_EFFORT = { shareOfRun: 1 / 8, least: 6e4, tinyPerOperation: 1000, leastPerOperation: 25, most: 1e6 };

export const DISPATCHING = {
  /** Its share of each round: it grows with the shop, and is halfway at `half` operations. It is `slight` where the graph fits and nobody has a choice. */
  share: { least: 0.1, most: 0.8, half: 1500, slight: 0.03 },
  /** The least effort for each operation that it may spend without a gain. */
  patience: 600,
  /** A shop of more operations is large. */
  large: 5000,
};

/** How likely each method is afterwards, before anything is known. */
export const PRIORS = {
  usual: { dispatch: 0.03, reallocate: 0.35, anneal: 1, tabu: 0 },
  large: { dispatch: 0.5, reallocate: 0, anneal: 1, tabu: 0 },
  onGraph: { anneal: 0.05, reallocate: 0.03, tabu: 1 },
  tinyOnGraph: { tabu: 1 },
};

export const COOLING = {
  /** At the start and the end of a round. An annealing that is `behind` its best by so many temperatures goes on from that. */
  latest: { hot: 0.2, cold: 0.005, behind: 30 },
  sum: { hot: 6, cold: 0.1, behind: 100 },
  /** A shop of more operations than usual is cooler, by this power. */
  usualSize: 250,
  sizePower: 0.7,
  /** From up to `hot` down to this share of it. */
  tiny: { hot: 8, cooling: 0.02 },
  /** Each for a unit of temperature. See `Landscape`. */
  softness: 10,
  disorderWeight: 0.2,
  displacementWeight: 0.2,
};

/** The most allocations that are annealed side by side, and the most operations in all. One is left at this share of the run. */
export const RACE = { most: 16, operations: 1500, decidedAt: 0.5 };

/** How many plans the tabu search keeps, and the share of its tasks that start between two. It starts afresh after so many without a gain. */
export const POPULATION = { most: 4, relinking: 0.7, patience: 20, effortPerOperation: 3000 };

/** A bound starts afresh each time, so each try has `growth` times the effort of the last, and about `share` of all so far. */
export const BOUNDING = { first: 1e5, growth: 5, share: 0.2, leastPerOperation: 250, most: 8e6 };

/** The effort of the first round of a sum's search, how much longer each is than the last, and the most of the rest that one takes. */
export const ROUNDS = { first: { perOperation: 2000, perSquaredOperation: 40 }, growth: 4, mostShare: 0.4 };

export const GRAPH_CHAINS = {
  /**
   * The temperature at the start of a round is `hot` times a power of the jobs' mean avoidable lateness, in mean durations, between
   * `least` and `most`. Where late jobs are counted it is fixed. It falls in a straight line to the share `cold`.
   */
  temperature: { hot: 2, power: 0.3, least: 0.6, most: 4, counting: 2.5 },
  cold: 0.03,
  /** A shop of more operations than usual gets less temperature, by this power. */
  usualSize: 1000,
  sizePower: 0.6,
  /** Temperature breaks up the runs of a family, so a shop with changeovers gets this share of it. */
  changeoverTemperature: 0.3,
  /** From this share of a round on, all go on from the best plan. */
  settleAt: 0.9,
  /** The most chains of an allocation that wait their turn, the most operations in all, and the chance that the worst gives way. */
  most: 4,
  operations: 600,
  giveWay: 0.5,
  /** The share of annealings that are left to the schedule. */
  scheduleShare: { tiny: 0.6, changeovers: 0.15, usual: 0.02 },
  /** The dispatcher's share of a round, where nobody has a choice of group. */
  dispatchShare: 0.04,
};
