// The values that tune the search for a first plan.

/** The start of a real shop's plan. */
export const START = {
  /** A search for people gives up after turning back so often. */
  mostTurnsBack: 2000,
  /** Where the dispatcher finds no plan: how many other passes are tried, and how many operations they may place in all. */
  passes: { least: 4, most: 600, operations: 100_000 },

  /** How many floaters are allowed, in turn, where a shop cannot be staffed without. */
  floatersTried: [1, 2, 3, 4, 5, 6, Infinity],
  /** The share of the changeovers that counts as load, and the time over which presence counts, in each person's share of the work. */
  changeoverShare: 0.5,
  spanOfWork: 3,
  /** Strain is work × (work ÷ room) to this power. A group with nobody counts as having the least room, in people. */
  strainPower: 4,
  /** The share of a group's room that is judged by its weakest shift. */
  evenShifts: 0.15,
  leastRoom: 0.05,
  /** A move must gain more than this share, so that rounding moves nobody. */
  leastGain: 1e-9,
  /** How often everyone is looked at, and how many may be asked to take one person's place. */
  rounds: 8,
  mostStandIns: 40,
};
