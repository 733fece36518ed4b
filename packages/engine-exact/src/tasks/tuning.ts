// The values that tune the tasks of the exact search. None can make a plan unsound or a bound false.
import type { Attack } from '@shopcrew/engine-core';

export const LINES: readonly Attack[] = ['prove', 'probe'];

export const EXACT = {
  /** The proof starts afresh once the gap has shrunk to this share of what it began with. */
  afreshBelow: 0.25,
  /** The probe's first target, as a share of the gap, and how that share changes after a refutation and after a failure. */
  probe: { reach: 0.5, mostReach: 0.6, growth: 1.2, retreat: 0.7 },
};

/** How likely each line is before anything is known, on the scale of the search that it serves. */
export interface ModelTuning extends Record<Attack, { always: number; ifProvable: number }> {
  /** In pairs of operations that compete. Up to `provable` a proof often closes the gap, and above `most` none is tried. */
  pairs: { provable: number; most: number };
  /** Each task builds the model again, and must pay for that. */
  leastPerPair: number;
  /** Whether no task is begun while it would outweigh the search so far. */
  waitsForSearch: boolean;
}

export const CLASSIC_MODEL: ModelTuning = {
  pairs: { provable: 2000, most: 40_000 },
  leastPerPair: 150,
  waitsForSearch: false,
  prove: { always: 0.05, ifProvable: 6 },
  probe: { always: 0.2, ifProvable: 0.3 },
};

/** This model is several times as large for the same pairs. */
export const RELAXED_MODEL: ModelTuning = {
  pairs: { provable: 500, most: 4000 },
  leastPerPair: 500,
  waitsForSearch: true,
  prove: { always: 0.02, ifProvable: 1 },
  probe: { always: 0.1, ifProvable: 0.2 },
};
