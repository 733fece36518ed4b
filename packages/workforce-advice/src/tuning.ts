/** A plan's share of the time, if a summary shows it and if not. */
export const WEIGHT = { shown: 4, other: 1 };

/** Where jobs are set aside there are two curves. The time for the one that a summary does not show, beside the other's. */
export const SIDELINE = 0.2;

/** Where there is a curve, the share of the time by which the curve's plans end. The moves have the rest. */
export const CURVE_ENDS = 0.55;

/** Of the time for the moves, the share for the plan that they start from. */
export const PRESENT_SHARE = 0.5;

export const CANDIDATES = {
  /** How many machine groups get moves of people, and how many get overtime. */
  groups: 3,
  /** How many people are tried for each kind of move in a group. */
  people: 2,
  /** A group is short of people if its machines stood still for this share of the time that late jobs waited there. */
  stillShare: 0.1,
  /** A group gets no moves if it holds the late jobs back by less than this share of what the worst does. */
  leastShare: 0.15,
  /** What time in work counts beside time in waiting, when groups are chosen for overtime. */
  workWeight: 0.25,
  /** At most so many steps of late jobs are looked at, the longest waits first. */
  delays: 400,
};

/** In minutes, but for the counts. */
export const OVERTIME = {
  /** Before or after a day's work, and on a day off. */
  added: 120,
  dayOff: 360,
  /** The least between two days' work, and after a day off that is worked. */
  rest: 660,
  weeklyRest: 1440,
  longestDay: 720,
  /** Nobody is called in before this time of day. */
  earliest: 360,
  /** A shorter gap is a break in one day's work. */
  longestBreak: 180,
  /** Time away from this length is leave, and a day off is not worked within `nearLeave` of it. */
  leave: 420,
  nearLeave: 2880,
  /** How many days ahead it is laid, on how many in one move, and for how many people of one group. */
  daysAhead: 42,
  mostDays: 3,
  mostPeople: 3,
  /** What a step counts that is not yet ready when the overtime begins. */
  notReady: 0.25,
  /** Someone who works less than this share of it is not needed. */
  leastUse: 0.25,
};

export const RACE = {
  /** How many moves each round plans, and the effort of each trial beside the other rounds'. */
  rounds: [
    { field: 20, weight: 1 },
    { field: 9, weight: 2 },
    { field: 5, weight: 4 },
  ],
  /** With how many seeds the unchanged shop runs beside them. */
  seeds: 3,
  /** A trial is worth making if it has this many times what the shortest one takes. */
  leastTrial: 1.5,
  /** The first trial is the slowest, so up to so many are timed, in this share of the time. */
  timing: { trials: 3, share: 0.08 },
  /** The share of the time limit by which the last trial ends. */
  ends: 0.96,
  /** Under `iterations`, the share of them for a trial of weight 1. */
  iterationShare: 1 / 40,
  /** Under `iterations` there is room for so many trials, and for one more with each. */
  leastRoom: 10,
  /** Where no limit is given, a shop of up to so many operations needs no more than so many iterations for each. */
  small: { operations: 60, iterations: 4 },
};

export const GAIN = {
  /** What the goal's second figure counts beside its first. */
  second: 0.5,
  /** A move that gains less is not worth a manager's time. */
  least: 0.01,
};
