import type { Plan, Shop } from '@shopcrew/core-model';
import { planShop } from '@shopcrew/planner';
import { sum } from '@shopcrew/primitives';
import { type Host, type SearchOptions, secondsAllowed } from '@shopcrew/search-runner';

export interface Trial {
  /** Its share of the time, beside the others'. */
  weight: number;
  /** Asked when its turn comes. Undefined if the plans before it have shown that it is not worth planning. */
  shop: () => Shop | undefined;
  take: (plan: Plan) => void;
}

/**
 * Plans as many as the time allows, with each person in one group and for Lmax alone. Time that one does not need goes to the
 * rest.
 */
export async function planInTurn(trials: Trial[], options: SearchOptions, host: Host): Promise<void> {
  const { timeLimit, iterations, seed, threads, signal } = options;
  const seconds = secondsAllowed(options, host.defaultSeconds);
  // What a plan takes however little time it is given.
  let least = 0;
  for (const [i, trial] of trials.entries()) {
    const startedAt = host.elapsed();
    const left = seconds - startedAt;
    if (signal?.aborted || (i > 0 && left <= least)) return;
    const shop = trial.shop();
    if (!shop) continue;
    const share = Math.max(1e-3, (left * trial.weight) / sum(trials.slice(i).map(({ weight }) => weight)));
    const ownClock = { ...host, defaultSeconds: share, elapsed: () => host.elapsed() - startedAt };
    const search = { timeLimit: timeLimit && share, iterations, seed, threads, signal };
    trial.take(await planShop(shop, { ...search, float: 'none' }, ownClock, 'first-figure'));
    least = ownClock.elapsed() > share ? ownClock.elapsed() : least;
  }
}
