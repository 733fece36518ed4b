// The bounds agree with each other and with the schedule.
import { type CheckablePlan, GOALS, type Shop } from '@shopcrew/core-model';
import { sum } from '@shopcrew/primitives';
import type { ReportFault } from './faults.ts';

export function checkBounds(
  plan: Pick<CheckablePlan, 'lmax' | 'optimal' | 'lowerBound' | 'preemptiveBound'>,
  fault: ReportFault,
): void {
  const { lmax, optimal } = plan;
  const lowerBound = plan.lowerBound ?? undefined;
  const preemptiveBound = plan.preemptiveBound ?? undefined;
  if (lowerBound !== undefined && lowerBound > lmax) {
    fault('bound', `"lowerBound" is ${lowerBound}, above the plan's own ${lmax}.`);
  }
  if (preemptiveBound !== undefined && preemptiveBound > (lowerBound ?? lmax)) {
    fault('bound', `"preemptiveBound" is ${preemptiveBound}, above ${lowerBound ?? lmax}.`);
  }
  if (optimal === true && lowerBound !== lmax) {
    fault('bound', '"optimal" is true, but "lmax" does not equal "lowerBound".');
  }
}

/** A plan need not state its weighted figures, so they are taken from its jobs. */
export function checkGoalBound(shop: Shop, plan: CheckablePlan, fault: ReportFault): void {
  const { goalBound } = plan;
  const goal = GOALS.find((known) => known === plan.goal);
  if (goal === undefined || typeof goalBound !== 'number') return;
  const weights = new Map(shop.jobs.filter((job) => job.weight !== undefined).map(({ id, weight }) => [id, weight]));
  const late = plan.jobs.filter(({ lateness }) => lateness > 0);
  const figure = {
    latest: plan.lmax,
    total: plan.weightedLateness ?? sum(late.map(({ id, lateness }) => (weights.get(id) ?? 1) * lateness)),
    count: plan.weightedLateJobs ?? sum(late.map(({ id }) => weights.get(id) ?? 1)),
  }[goal];
  if (goalBound > figure) {
    fault('bound', `"goalBound" is ${goalBound}, above the plan's own ${figure} for the goal "${goal}".`);
  }
}
