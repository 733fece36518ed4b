// The values that tune the search. Effort is in the units of a `Budget`.

export const DISPATCH = {
  /** The most pressing operations that a group chooses among, and for a sum those of least slack that are ranked for it. */
  candidates: 24,
  ranked: 1000,
  /** How many of them are tried in the schedule where the first would stand for longer than `leastStanding` mean durations. */
  tried: 8,
  leastStanding: 0.5,
  /** In mean durations: so long before it would go beyond the cap, an operation goes first. */
  beforeCap: 2,
  /** How fast the expected delays follow the last pass. */
  learning: 0.4,
  firstRule: {
    changeover: 24,
    idle: 24,
    slower: 20,
    standing: 4,
    lookAhead: 0.25,
    revision: 1,
    patience: 0.3,
    fairness: 0.02,
    brevity: 4,
    remainder: 0.3,
    grace: 1,
  },
  ranges: {
    changeover: [0.5, 300],
    idle: [0.5, 300],
    slower: [0.5, 300],
    standing: [0.1, 100],
    thrift: [0.02, 50],
    lookAhead: [0.01, 3],
    revision: [0.05, 1.2],
    patience: [0.03, 3],
    fairness: [0.003, 1],
    brevity: [0.1, 300],
    remainder: [0.01, 3],
    grace: [0.05, 100],
  },
  /** A value of the rule changes by up to e to this power. */
  step: 1.2,
  /** Of one operation in one pass. */
  effort: 6,
  /** How often a pass makes each change, at first and at last. */
  changes: { people: [60, 15], rule: [25, 25], group: [10, 25], job: [5, 35], station: [30, 100] },
  /** Under a roster by shift, the share of the changes of people that leave some without a group. */
  freeing: 0.5,
  /** The share of the other allocations that help a group that a late job waited for. */
  critical: 0.6,
  /** In mean durations: how far below the latest job another still counts as late, for Lmax. */
  nearLatest: 4,
  /** In mean durations: about how much worse a pass may be, and still be gone on from. */
  noise: 1,
  /** In mean durations: by how much one job's due date is moved. */
  bias: { least: 0.5, most: 60 },
  /** The most plans that are returned, and the most operations in all. */
  listed: { most: 12, operations: 4000 },
};

/** A shop of up to so many operations is tiny. */
export const TINY = 40;

export const REALLOCATE = {
  longestChain: 4,
  /** Of up to so many changes that are drawn, the one that strains the groups least is tried. */
  drawn: 8,
  /** The chance that someone else takes the place of one who has moved. */
  goOn: 0.5,
  /** The share of a task in which allocations are only built, and how many of them are then annealed. */
  screening: 0.3,
  annealed: 2,
};

/** Times are in mean durations. */
export const ANNEAL = {
  /** For each operation of a plan that is taken up, for each move, and for each placement that is looked for. */
  effort: { load: 6, move: 4, placement: 3 },
  /** A move pulls work up for so many placements, and is given up after `mostWork`. */
  pulls: 100,
  mostWork: 200,
  /** Or once it has delayed the operations by this in all, each counted up to `delayOfOne`; or the jobs by `hope` too much. */
  mostDelay: 10,
  delayOfOne: 3,
  hope: 3,
  /** The share of the moves in which a delayed operation keeps its turn. */
  keepsTurn: 0.9,
  /** The delay that is borne rather than fetch someone from another group. */
  patience: 0.3,
  /** The energy of a missed lock. */
  lock: 1e5,
  /** Where late jobs are counted: the cost of being late at all, and of being far later than `reach`. */
  beingLate: { step: 2, slope: 3, reach: 3, share: 0.01 },
  /** The most that a plan on trial may be charged for going beyond the cap. */
  beyondCap: 40,
  /** What a unit of any job's completion counts beside tardiness. */
  earlyShare: 0.005,
};

export const FOCUS = {
  /** The share of the moves that start from a chain; of the chains, those that keep to the job's own steps, and those of missed locks. */
  critical: 0.7,
  ownSteps: 0.6,
  locks: 0.5,
  longest: 60,
  /** A chain serves for so many moves at most. The jobs are weighed again after as many, and some more for each job. */
  moves: 20,
  movesPerJob: 0.1,
};

export const MOVES = {
  /** How often each kind is tried: in most shops, and in a tiny one. */
  weights: {
    overtake: [30, 15],
    shift: [20, 20],
    hurry: [15, 5],
    defer: [15, 5],
    mode: [15, 15],
    exchange: [10, 8],
    family: [20, 5],
    person: [4, 15],
    hold: [2, 8],
    help: [35, 15],
    stay: [5, 5],
  },
  /** The chance of passing over the nearest candidate for the next. */
  further: 0.5,
  /** Of so many more operations that are drawn, the one with most time to spare is deferred. */
  deferTries: 2,
  /** In mean durations: how far an operation is shifted. */
  offset: { least: 0.5, most: 50 },
  /** How many places away on a machine a partner is looked for, and how many of its job's operations a moved one takes along. */
  reach: 30,
  along: 30,
};

export const STATION_MOVES = {
  /** The chance that help stays for one more period, and that someone else takes the helper's place. */
  longer: 0.35,
  cover: 0.35,
  /** For the dispatcher: the share of the changes that open any period again, or fill it by chance. */
  reopened: 0.2,
  /** How many operations of each machine are asked whether they can move up. */
  pulled: 3,
};

/** The landscape on which whole plans are compared. */
export const STEADY = { softness: 2, disorderWeight: 0, displacementWeight: 0.01 };
