import type { Plan, Shop } from '@shopcrew/core-model';
import { planShop } from '@shopcrew/planner';
import { sum } from '@shopcrew/primitives';
import { type Host, type SearchOptions, secondsAllowed } from '@shopcrew/task-runner';
import { clockFrom } from './clock-from.ts';

export interface Trial {
  /** Its share of the time, beside the others'. */
  weight: number;
  /** Asked when its turn comes. Undefined if the plans before it have shown that it is not worth planning. */
  shop: () => Shop | undefined;
  take: (plan: Plan) => void;
  /** Whether it has today's people and machines. */
  isToday?: boolean;
}

/**
 * Plans as many as the time allows, with each person in one group and for Lmax alone. Time that one does not need goes to the
 * rest. They end at the share `ends` of the time. Returns the first plan that was made with today's people.
 */
export async function planInTurn(
  trials: Trial[],
  options: SearchOptions,
  host: Host,
  ends: number,
): Promise<Plan | undefined> {
  const { timeLimit, iterations, seed, threads, signal } = options;
  const seconds = ends * secondsAllowed(options, host.defaultSeconds);
  // What a plan takes however little time it is given.
  let least = 0;
  let today: Plan | undefined;
  for (const [i, trial] of trials.entries()) {
    const startedAt = host.elapsed();
    const left = seconds - startedAt;
    if (signal?.aborted || (i > 0 && left <= least)) break;
    const shop = trial.shop();
    if (!shop) continue;
    const share = Math.max(1e-3, (left * trial.weight) / sum(trials.slice(i).map(({ weight }) => weight)));
    const ownClock = clockFrom(host, share);
    const search = { timeLimit: timeLimit && share, iterations, seed, threads, signal };
    const plan = await planShop(shop, { ...search, float: 'none' }, ownClock, 'first-figure');
    trial.take(plan);
    if (trial.isToday) today ??= plan;
    least = ownClock.elapsed() > share ? ownClock.elapsed() : least;
  }
  return today;
}
