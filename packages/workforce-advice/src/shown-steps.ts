const MOST_SHOWN = 7;
/** The positions of the steps that a summary shows: the first few, and then evenly to the last. */
export function shownSteps(count: number): number[] {
  const stride = Math.max(1, (count - 4) / (MOST_SHOWN - 4));
  return Array.from({ length: Math.min(count, MOST_SHOWN) }, (_, i) => (i < 4 ? i : Math.round(3 + (i - 3) * stride)));
}
