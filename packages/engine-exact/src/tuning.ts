// Every value that tunes the exact search, with what it does. None can make a plan unsound or a proof false.

export const SEARCH = {
  /** Steps of the inner loops in a unit of effort, and the steps that it takes to build one difference or clause. */
  stepsPerEffort: 22,
  stepsToBuild: 100,
  /** Conflicts between restarts, times the Luby sequence. */
  restart: 100,
  /** What is left of a variable's activity after each further conflict. */
  decay: 0.95,
};

export const LEARNING = {
  /** How far back the reasons of a literal are followed, to find that a clause does not need it. */
  deepest: 8,
  /** Half of the learnt clauses are forgotten once they number `kept`, and `keptGrowth` times the root of the conflicts. */
  kept: 2000,
  keptGrowth: 10,
  /** A clause ranks by its last use, in conflicts. One over few levels starts ahead by this over their number squared. */
  headStart: 20_000,
};

/** How many turns a costly rule sits out: `step` more whenever it finds nothing, up to `most`, and a share of them after a gain or a conflict. */
export const PAUSE = { step: 1, most: 100, afterGain: 0.7, afterConflict: 0.25 };

export const MODEL = {
  /** Each set of tasks that cannot all run at once is a clause from the start, if a resource has no more such sets than this. */
  mostCliques: 3000,
};
