// The values that tune the search. Effort is in the units of a `Budget`.

export const DISPATCH = {
  /** The most pressing operations that a group chooses among, and for a sum those of least slack that are ranked for it. */
  candidates: 24,
  ranked: 1000,
  /** In mean durations: so long before it would go beyond the cap, an operation goes first. */
  beforeCap: 2,
  /** How fast the expected delays follow the last pass. */
  learning: 0.4,
  firstRule: {
    changeover: 12,
    idle: 12,
    slower: 8,
    lookAhead: 0.25,
    revision: 0.5,
    fairness: 0.02,
    brevity: 4,
    remainder: 0.3,
    grace: 1,
  },
  ranges: {
    changeover: [0.5, 300],
    idle: [0.5, 300],
    slower: [0.5, 300],
    lookAhead: [0.01, 3],
    revision: [0.05, 1.2],
    fairness: [0.003, 1],
    brevity: [0.1, 300],
    remainder: [0.01, 3],
    grace: [0.05, 100],
  },
  /** A value of the rule changes by up to e to this power. */
  step: 0.7,
  /** Of one operation in one pass. */
  effort: 6,
  /** The share of passes that try another allocation, and of those the share that help a group that the latest job waited for. */
  reallocations: 0.5,
  critical: 0.6,
  /** In mean durations: about how much worse a pass may be, and still be gone on from. */
  noise: 1,
  /** For a sum: the share of the passes that move one job's due date, and by how many mean durations. */
  bias: { share: 0.6, least: 0.5, most: 60 },
  /** After so many passes without a gain for each person, the best allocation gets so many changes at once. */
  kick: { afterPerPerson: 4, changes: 4 },
  /** The most plans that are returned, and the most operations in all. */
  listed: { most: 12, operations: 4000 },
};

export const REALLOCATE = {
  longestChain: 4,
  /** The chance that someone else takes the place of one who has moved. */
  goOn: 0.5,
};

export const ANNEAL = {
  /** Kept changes between two sortings of the order by time, and tries between two choices of a late job. */
  sortEvery: 40,
  refocusEvery: 30,
  /** Of making a change, of placing an operation, and of putting one back as a share of that. */
  moveEffort: 6,
  placeEffort: 0.7,
  replaceEffort: 0.3,
  /** A change is given up if the last `span` operations are on average `most` mean durations later, with `leastLeft` to go. */
  drift: { span: 30, most: 0.15, leastLeft: 100 },
  /** Where late jobs are counted, in mean durations: the cost of being late at all, and of being far later than `reach`. */
  beingLate: { step: 2, slope: 3, reach: 3, share: 0.01 },
  /** In mean durations: the most that a plan on trial may be charged for going beyond the cap. */
  beyondCap: 40,
  /** What a unit of any job's completion counts beside lateness. */
  earlyShare: 0.005,
};

export const MOVES = {
  /** A shop of up to this many operations is small. */
  small: 40,
  /** How often each kind is tried: in a large shop, and in a small one. */
  weights: {
    overtake: [30, 15],
    shift: [20, 20],
    machine: [15, 15],
    exchange: [10, 8],
    family: [20, 5],
    person: [4, 15],
    hold: [2, 8],
    allocation: [2, 4],
    running: [1, 4],
  },
  /** The share of changes that start from what a late job waited for. */
  critical: 0.6,
  /** The chance of passing over the nearest candidate for the next. */
  further: 0.5,
  /** In mean durations: how far an operation is shifted. */
  offset: { least: 0.3, most: 20 },
  /** How many positions away a partner is looked for. */
  reach: 400,
};

/** The annealing that ends a run. */
export const POLISH = {
  annealing: { temperature: 0.02, cooling: 0.01, softness: 1, setupWeight: 0.1 },
  /** Before it and after it, up to this share of the effort goes to dropping idle choices. */
  tidyShare: 0.25,
};
