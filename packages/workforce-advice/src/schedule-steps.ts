import type { Shop } from '@shopcrew/core-model';
import { planShop } from '@shopcrew/planner';
import { sum } from '@shopcrew/primitives';
import { type Host, type SearchOptions, secondsAllowed } from '@shopcrew/search-runner';
import { applyStep } from './apply-step.ts';
import type { AdviceStep } from './curve.ts';

const MOST_SHOWN = 7;
/** A plan's share of the time, if its step is shown and if not. */
const WEIGHT = { shown: 4, other: 1 };

/** The positions of the steps that a summary shows: the first few, and then evenly to the last. */
export function shownSteps(count: number): number[] {
  const stride = Math.max(1, (count - 4) / (MOST_SHOWN - 4));
  return Array.from({ length: Math.min(count, MOST_SHOWN) }, (_, i) => (i < 4 ? i : Math.round(3 + (i - 3) * stride)));
}

/** Sets the `lmax` of as many steps as the time allows, the shown ones first. Time that one does not need goes to the rest. */
export async function scheduleSteps(
  shop: Shop,
  steps: AdviceStep[],
  options: SearchOptions,
  host: Host,
): Promise<void> {
  const { timeLimit, signal } = options;
  const seconds = secondsAllowed(options, host.defaultSeconds);
  const shown = shownSteps(steps.length);
  const order = [...new Set([steps.length - 1, ...shown, ...steps.keys()])];
  const weights = order.map((step) => (shown.includes(step) ? WEIGHT.shown : WEIGHT.other));
  // What a plan takes however little time it is given.
  let least = 0;
  for (const [i, step] of order.entries()) {
    const startedAt = host.elapsed();
    const left = seconds - startedAt;
    if (signal?.aborted || (i > 0 && left <= least)) return;
    const share = Math.max(1e-3, (left * weights[i]) / sum(weights.slice(i)));
    const limit = timeLimit === undefined ? {} : { timeLimit: share };
    const ownClock = { ...host, defaultSeconds: share, elapsed: () => host.elapsed() - startedAt };
    steps[step].lmax = (
      await planShop(applyStep(shop, steps[step]), { ...options, ...limit, float: 'none' }, ownClock)
    ).lmax;
    least = ownClock.elapsed() > share ? ownClock.elapsed() : least;
  }
}
