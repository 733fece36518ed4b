// The values that tune the tasks of the exact search. None can make a plan unsound or a bound false.

/** A line of attack: to refute every plan that beats the best, or those near the bound. */
export type Line = 'prove' | 'probe';

export const EXACT = {
  /** In pairs of operations that compete. Up to `provable` a proof often closes the gap, and above `most` none is tried. */
  pairs: { provable: 2000, most: 40_000 },
  /** Each task builds the model again, and must pay for that. */
  leastPerPair: 150,
  /** The proof starts afresh once the gap has shrunk to this share of what it began with. */
  afreshBelow: 0.25,
  /** The probe's first target, as a share of the gap, and how that share changes after a refutation and after a failure. */
  probe: { reach: 0.5, mostReach: 0.6, growth: 1.2, retreat: 0.7 },
};

/** How likely each line is before anything is known, on the scale of `purposePriors`. */
export function exactPriors(pairs: number): [Line, number][] {
  if (pairs > EXACT.pairs.most) return [];
  const provable = Math.min(1, (EXACT.pairs.provable / pairs) ** 2);
  return [
    ['prove', 0.05 + 6 * provable],
    ['probe', 0.2 + 0.3 * provable],
  ];
}

/** As `EXACT`, for a real shop. Its model is several times as large for the same pairs. */
export const PROBLEM_EXACT = { pairs: { provable: 500, most: 4000 }, leastPerPair: 500 };

/** On the scale of a real shop's `PRIORS`. */
export function problemExactPriors(pairs: number): [Line, number][] {
  if (pairs > PROBLEM_EXACT.pairs.most) return [];
  const provable = Math.min(1, (PROBLEM_EXACT.pairs.provable / pairs) ** 2);
  return [
    ['prove', 0.02 + provable],
    ['probe', 0.1 + 0.2 * provable],
  ];
}
