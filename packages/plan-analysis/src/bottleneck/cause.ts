// What holds a plan back, once the jobs that are late whatever one does are set aside.
import { type Bottleneck, longestRoute, type Plan, type Shop, withSoonestDates } from '@shopcrew/core-model';

/** A job that is late even if it never waits, or else the overload of a group: whichever proves more. */
export type Cause = { bound: number; job: string } | { bound: number; overload: Bottleneck };

export function causeOf(shop: Shop, bottleneck: Bottleneck | null): Cause {
  const { job, lateness } = longestRoute(shop);
  return bottleneck && bottleneck.bound > lateness
    ? { bound: bottleneck.bound, overload: bottleneck }
    : { bound: lateness, job };
}

/** The lateness that planning can change. */
export interface PlanCause {
  /** With the due dates of the jobs that are set aside moved. */
  shop: Shop;
  lmax: number;
  lowerBound: number;
  /** Undefined if some job is late, and neither a route nor an overload is known to make one so. */
  cause: Cause | undefined;
  /** Otherwise the cause is only one limit. */
  isBottleneck: boolean;
}

/**
 * A cause is the bottleneck where it accounts for all of the worst lateness. A plan that did not put that figure first may
 * leave it higher. It is then enough that the cause makes a job late, and that nothing is known to make one later.
 */
export function planCause(given: Shop, plan: Plan): PlanCause {
  const { avoidable, goal = 'latest' } = plan;
  const { lmax, lowerBound, bottleneck } = avoidable ?? plan;
  const shop = withSoonestDates(given, avoidable?.setAside ?? []);
  const cause = causeOf(shop, bottleneck);
  if (plan.lmax > 0 && cause.bound <= 0) return { shop, lmax, lowerBound, cause: undefined, isBottleneck: false };
  const cameFirst = goal === 'latest' && !avoidable;
  const isBottleneck = cause.bound === lmax || (!cameFirst && cause.bound > 0 && cause.bound === lowerBound);
  return { shop, lmax, lowerBound, cause, isBottleneck };
}
