/** A plan's share of the time, if a summary shows it and if not. */
export const WEIGHT = { shown: 4, other: 1 };

/** Where jobs are set aside there are two curves. The time for the one that a summary does not show, beside the other's. */
export const SIDELINE = 0.2;
