// The figures of a plan, and what is proved of them.
import { goalValue, type Plan, type PlannedJob, type Shop } from '@shopcrew/core-model';
import type { PlanOptions, Solved } from '@shopcrew/engine-core';
import { exactSum, largest } from '@shopcrew/primitives';

type Head = Omit<
  Plan,
  'staffing' | 'assignments' | 'unassigned' | 'floaters' | 'floating' | 'workers' | 'bottleneck' | 'jobs' | 'schedule'
>;

export function planHead(
  shop: Shop,
  jobs: PlannedJob[],
  proofs: Solved,
  { goal = 'latest', staffing }: PlanOptions,
): Head {
  const { lowerBound, preemptiveBound, setAside } = proofs;
  const dated = jobs
    .map((job, i) => ({ id: job.id, lateness: job.lateness, weight: shop.jobs[i].weight ?? 1 }))
    .filter(({ weight }) => weight > 0);
  const late = dated.filter(({ lateness }) => lateness > 0);
  const lmax = largest(dated.map(({ lateness }) => lateness));
  const totals = {
    lateJobs: late.length,
    totalLateness: exactSum(late.map(({ lateness }) => lateness)),
    weightedLateness: exactSum(late.map(({ lateness, weight }) => weight * lateness)),
    weightedLateJobs: exactSum(late.map(({ weight }) => weight)),
  };
  const optimal = lmax === lowerBound;
  const goalBound = goal === 'latest' ? lowerBound : (proofs.goalBound ?? 0);
  const unavoidable = new Map(setAside.map(({ job, lateness }) => [job, lateness]));
  const avoidable = proofs.avoidable && {
    setAside,
    lmax: largest(dated.map(({ id, lateness }) => lateness - (unavoidable.get(id) ?? 0))),
    ...proofs.avoidable,
  };
  return {
    version: 1,
    ...(shop.calendar && { start: shop.calendar.start }),
    lmax,
    lowerBound,
    preemptiveBound,
    optimal,
    allocationOptimal: optimal || proofs.allocationOptimal,
    staffingFixed: staffing !== undefined,
    stopped: goalValue(goal, { lmax, ...totals }) === goalBound ? 'optimal' : proofs.stopped,
    ...totals,
    goal,
    goalBound,
    ...(avoidable && { avoidable }),
  };
}
