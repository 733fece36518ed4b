// The values that tune the tabu search. Effort is in the units of a `Budget`.

/** Beyond these a shop does not fit: choices of machine and person, entries of changeover tables, and times. */
export const LIMITS = { postings: 400_000, changeovers: 2_000_000, time: 2 ** 27 };

export const TABU = {
  /** A run draws its tenure from these, and forbids undoing a move for between `leastTenure` and that many steps. */
  tenure: { least: 10, most: 24 },
  leastTenure: 2,
  /** Of a longer path, about this many operations are tried in a step. */
  sample: 24,
  /** Taking an operation out is followed for this many neighbours each mode. */
  reach: 8,
  /**
   * What a move is charged, beside its Lmax, for the path through its operation and for each unit of work that it adds.
   * A run draws the latter: much of it suits shops whose machines are all busy.
   */
  throughShare: 0.01,
  workShare: { least: 0.1, most: 1 },
  /** How much of the way to another plan is walked. */
  walk: { least: 0.3, most: 0.6 },
  /** Of starting and ending a run, by operation; of a step; of working out one node; and of looking at one place. */
  effort: { run: 6, step: 2, node: 1 / 30, place: 1 / 12 },
  /** How many times more a step costs where people are in the graph. */
  peopleEffort: 1.4,
};
