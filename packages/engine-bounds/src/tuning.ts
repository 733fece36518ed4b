/** Who is there is worked out for so many stretches of time. After them everyone counts as there. */
export const MOST_STRETCHES = 4096;
/** It is fewer where the machines' people, times the stretches, would be more than this. */
export const MOST_PERSON_STRETCHES = 5e7;
/** Nor is it worked out past this time, which is four years of minutes, where there are shifts. */
export const FURTHEST_SHIFT = 2 ** 21;
/** Without a known plan, the work is taken to end within so many times its own length, and so much more. */
export const HORIZON = { lengths: 4, more: 20_160 };
/** Supplies are kept until they hold this many numbers in all. */
export const MOST_KEPT = 2 ** 21;

/** The most sets of machines from options, and the most sets of groups, that are pooled. The commonest are taken. */
export const MOST_OPTION_SETS = 24;
export const MOST_GROUP_SETS = 12;
/** They are pooled only with a budget of so many units for each operation. */
export const THOROUGH_FROM = 200;
/** Changeovers are left out in a group with more families. */
export const MOST_FAMILIES = 256;

/**
 * Units of a budget, for each operation in a pass over the routes or a pool, each number of a supply, each relaxation,
 * each person and group in a branch, and each operation in a pool's claims.
 */
export const COST = { route: 1, pool: 1, supply: 0.05, relaxation: 100, branch: 3, claim: 3 };
/** The search over allocations gives a trial this share of its budget, and more once easier ones are settled. */
export const FIRST_TRIAL_SHARE = 0.15;
/** It is left out where more people have a choice of groups. */
export const MOST_UNDECIDED = 400;

/** An overload must be above this share of the sums that show it, which may be too large to be exact. */
export const ROUNDING = 2 ** -44;
/** No bound is sought further than this above a known one. */
export const FURTHEST_BOUND = 2 ** 44;

/** For the weighted totals, a pool's work is counted from at most so many times on. */
export const MOST_OPENINGS = 6;
/** The time that the work takes is cut into so many slices. */
export const SLICES = { least: 128, perJob: 4 };
/** A weighted sum that may not be exact is lowered by this share. */
export const WEIGHT_ROUNDING = 2 ** -32;
