// A short search under a roster by shift, which goes on from a plan without one. The summary says what it gained.
import { type Plan, presentIn, type Shop } from '@shopcrew/core-model';
import type { PlanOptions } from '@shopcrew/engine-core';
import { planShop } from '@shopcrew/planner';
import { sum } from '@shopcrew/primitives';
import { timeFormat } from '@shopcrew/report';
import { type Host, secondsAllowed } from '@shopcrew/task-runner';

/** Of the time limit, or of the iterations. */
const SHARE = 0.1;
/** The seconds that a trial takes even if it is stopped at once, on the machine of the benchmarks. */
const LEAST = { base: 0.08, each: 200e-6 };

function leastSeconds({ jobs }: Shop): number {
  return LEAST.base + LEAST.each * sum(jobs.map(({ operations }) => operations.length));
}

/** What the search must leave for the trial. It is 0 if there will be none, and Infinity without a time limit. */
export function secondsForTrial(shop: Shop, options: PlanOptions): number {
  const { roster, staffing, float, method } = options;
  const isOpen = roster !== 'shift' && !staffing && float !== 'all' && method !== 'thesis';
  const canChange = shop.workerGroups.some(
    (team) => team.skills.length > 1 && team.pinnedTo === undefined && presentIn(team) > 0,
  );
  if (!isOpen || !canChange || !shop.calendar || timeFormat(shop).due.areAbsent()) return 0;
  const seconds = SHARE * secondsAllowed(options);
  return seconds >= leastSeconds(shop) ? seconds : 0;
}

/** Undefined if no lateness could be avoided, or if too little is left of the limit. */
export async function tryRoster(shop: Shop, plan: Plan, options: PlanOptions, host: Host): Promise<Plan | undefined> {
  const { goal, float, seed, signal, iterations } = options;
  const began = host.elapsed();
  const left = secondsAllowed(options) - began - (host.secondsAfter?.(plan.schedule.length, 1) ?? 0);
  const seconds = Math.min(secondsForTrial(shop, options), left);
  if ((plan.avoidable ?? plan).lmax <= 0 || signal?.aborted || seconds < leastSeconds(shop)) return undefined;
  const limits = {
    timeLimit: seconds < Infinity ? seconds : undefined,
    iterations: iterations && Math.ceil(SHARE * iterations),
  };
  const ownHost = { elapsed: () => host.elapsed() - began, pause: host.pause, slowness: host.slowness };
  return planShop(shop, { goal, float, seed, signal, ...limits, roster: 'shift' }, ownHost, 'trial', plan);
}
