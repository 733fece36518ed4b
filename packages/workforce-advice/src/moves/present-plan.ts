import { type Plan, type Shop, UnstaffableError } from '@shopcrew/core-model';
import { planShop } from '@shopcrew/planner';
import { type Host, secondsAllowed } from '@shopcrew/task-runner';
import { clockFrom } from '../clock-from.ts';
import { hasExactCurve } from '../has-exact-curve.ts';
import type { MoveOptions } from '../options.ts';
import { PRESENT_SHARE } from '../tuning.ts';

/**
 * The plan that the moves start from. It goes on from the curve's, so that no move is praised for what that has already reached.
 * A shop that has its curve gets none if the time is up or nobody is trained for some work.
 */
export async function presentPlan(
  shop: Shop,
  options: MoveOptions,
  host: Host,
  ofCurve?: Plan,
): Promise<Plan | undefined> {
  const { goal, roster, timeLimit, iterations, seed, threads, signal } = options;
  const left = secondsAllowed(options, host.defaultSeconds) - host.elapsed();
  const hasCurve = hasExactCurve(shop, roster);
  if (hasCurve && (left <= 0 || signal?.aborted)) return undefined;
  const seconds = Math.max(1e-3, PRESENT_SHARE * left);
  const search = { goal, roster, timeLimit: timeLimit && seconds, iterations, seed, threads, signal };
  try {
    return await planShop(shop, search, clockFrom(host, seconds), 'whole', ofCurve);
  } catch (error) {
    if (hasCurve && error instanceof UnstaffableError) return undefined;
    throw error;
  }
}
