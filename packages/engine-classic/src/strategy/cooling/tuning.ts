// The values that tune the coolings of annealing by sweeps. None can make a plan unsound or a bound false.

export const COOLING = {
  /** In a smaller shop, the tabu search with a population does better. */
  leastOperations: 400,
  /** The effort of the first cooling, for each operation. */
  leastPerOperation: 200,
  /** A cooling ends at `growth` times the effort at its start. It is the last if the run ends within `leastGrowth` times that. */
  growth: 5,
  leastGrowth: 3,
  /** The last one ends at this share of the run, and the other methods polish its plan. */
  endsAt: 0.93,
  /** The share of the tasks that cool: at first, after a cooling that ended with the best plan, and after one that did not. */
  share: { first: 0.7, winning: 0.92, losing: 0.4 },
  /** It is losing, too, once one task of another method closes this share of the gap. */
  leap: 0.15,
};
