// Every value that tunes the allocation, with what it does. None can make a bound false.

export const RIVALS = {
  /** Up to this many are listed, and bounded one by one. From `largeFrom` operations each proof is dear, so fewer are. */
  mostListed: { small: 24, large: 3, largeFrom: 1000 },
  /** Listing them is given up after this many moves of one worker. */
  mostMovesTried: 3000,
  /** In a shop of more operations a flow takes too long to wait for, so the needs rest on the cheap bounds. */
  mostForFlows: 30_000,
  /** A walk to another allocation tries this many moves, and stops with this chance at each that can win. */
  walkTries: 30,
  stopChance: 0.7,
};

export const PERSON_WALK = {
  /** A walk moves a first person, and each further one, with this chance. */
  oneMoreMove: 0.7,
  /** Up to this many walks are compared, each by a search of `effortPerOperation`, while `effort` lasts. */
  mostWalks: 24,
  effortPerOperation: 100,
  effort: 30_000,
};

export const FLOATER_CHOICE = {
  /** Cells of the skill matrix that the greedy choice may visit. The exact search may go on to twice that. */
  budget: 1.5e6,
  /** The greedy choice compares this many teams at each step. */
  teamsCompared: 20,
  /** Up to this many equally small sets are kept, and compared by simulations of this many operations in all. */
  mostSets: 12,
  operationsCompared: 150_000,
};

export const FLOATER_SHARES = {
  /** A floater's time is shared out among their groups in this many slices. */
  slices: 16,
  /** How often the others are placed, and the floaters shared out again around them. */
  rounds: 3,
};

export const POOLED_SETS = {
  /** The bound tries this many sets of each kind, or fewer, so that they hold about this many operations in all. */
  most: 40,
  operationsInAll: 40_000,
  /** The load of a set is judged between this many starts and as many ends. */
  grid: 6,
  /** Up to this many groups, every set is judged. Beyond, sets grow from each team's skills while `budget` lasts. */
  mostGroupsForAll: 10,
  budget: 4e5,
};
