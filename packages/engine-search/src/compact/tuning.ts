/** Looks into a timeline and modes tried that are allowed even when the time is up. 10,000 operations need about half as many. */
export const SURE_EFFORT = 2_500_000;
