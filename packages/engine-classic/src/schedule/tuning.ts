// Every value that tunes a method, with what it does. None can make a schedule unsound. Times are in mean durations, so
// that the search is the same in any unit. What a step costs its budget is no tuning, and stands beside that step.

export const PASSES = {
  /** The chance that a round blends the true slack into its priorities. */
  blendChance: 0.3,
  /** A run is justified only if it is within up to this much of the best run. */
  nearBest: 0.5,
};

export const JUSTIFY = {
  /** Keys are rounded to this many steps of a mean duration, or to the time unit if that is finer. */
  keySteps: 128,
  /** Each pool's timeline needs room for every operation that may choose it, so beyond this many choices none does. */
  mostChoices: 3e6,
};

export const SHAKE = {
  /** The highest temperature at which a worse schedule is kept. */
  hottest: 0.1,
  /** A step shakes up to `base` operations, and one more for every so many in the shop. */
  mostShaken: { base: 3, oneIn: 40 },
  /** The longest head start of an operation, and of a whole job. */
  operationLead: 5,
  jobLead: 8,
  /** One step in this many gives a whole job the head start. */
  jobOneIn: 5,
  /** With floaters, one run in this many keeps every operation with its pool of workers. */
  keepsWorkersOneIn: 4,
};

export const TABU = {
  /** A run draws its tenure from these, and forbids undoing a move for one to two tenures of steps. */
  tenure: { least: 4, most: 9 },
  /** A move passes at most this many operations, which keeps long blocks from costing their length squared. */
  longestMove: 32,
};

export const SWEEPS = {
  /** The temperatures at the start and the end of a whole cooling. */
  hottest: 0.24,
  coldest: 0.025,
  /** An operation goes ahead of at most this many at once. */
  longestMove: 6,
};

export const ANNEALING = {
  /** The first temperature is from `least` to `least + spread`. A quench starts so cold that it only mends. */
  temperature: { least: 0.05, spread: 0.35 },
  quenchTemperature: { least: 0.01, spread: 0.03 },
  /** A run ends this many times colder, but no colder than `coldest`. */
  cooling: 10,
  coldest: 0.006,
  /** Paths within a margin of the longest count. It starts up to `spread` wider than `narrowest`, and ends there. */
  margin: { narrowest: 0.15, spread: 2.5 },
  /** A block spans a few operations of each busy worker, times a factor from `leastFactor` to 1 more. */
  block: { base: 20, perWorker: 3, leastFactor: 0.8, most: 400 },
  movesPerCriticalOperation: 3,
};

/** The chances by which the annealer makes up a move. */
export const MOVE_CHANCE = {
  /** It moves any operation of the block, not a critical one. */
  anyItem: 0.1,
  /** Having found an operation to pass, it looks for a further one. */
  further: 0.72,
  /** It passes only those of its own machine, not of its workers. */
  sameMachine: 0.4,
  /** The two change places. */
  exchange: 0.3,
  /** It takes another machine or pool of workers, where it has the choice. */
  reassign: 0.5,
};

export const PERIOD_CHOICE = {
  /** A draw below the first takes an end of the bottleneck, one below the second the end of a longest path. */
  atBottleneck: 0.4,
  orAtLatestJob: 0.75,
  /** A power below 1 puts most of the period before the chosen moment, where its causes lie. */
  lean: 0.3,
};

export const OTHER_JOBS = {
  /** It ends after this many rounds without a gain. */
  patience: 60,
  /** After so many rounds without a gain it tightens a deadline, but still only regroups one round in `regroupOneIn`. */
  tightensAfter: 2,
  regroupOneIn: 5,
  /** The effort of one attempt at a tighter deadline. */
  effortPerOperation: 60,
};

export const FLOATER_MOVES = {
  /** The most operations that two people exchange at once. */
  longestExchange: 40,
  /** Shares of the budget: to settle the schedule as it is, and to plan again with the floaters confined. */
  settleShare: 1 / 2,
  confineShare: 1 / 4,
};
