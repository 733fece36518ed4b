// The figures of a plan, and what is proved of them. They are the same for a plain shop and a real one.
import {
  type Avoidable,
  goalValue,
  type Plan,
  type PlannedJob,
  type Shop,
  type StopReason,
} from '@shopcrew/core-model';
import type { Stage } from '@shopcrew/engine-core';
import { exactSum, largest } from '@shopcrew/primitives';

/** What the searches have proved, and why the one for the goal ended. */
export interface Proofs extends Pick<Plan, 'lowerBound' | 'preemptiveBound' | 'allocationOptimal' | 'staffingFixed'> {
  stopped: StopReason;
  goalBound?: number;
  /** Of the shop in which the jobs that are set aside are due when they could be done. */
  avoidable?: Pick<Avoidable, 'lowerBound' | 'bottleneck'>;
}

type Head = Omit<
  Plan,
  'staffing' | 'assignments' | 'unassigned' | 'floaters' | 'floating' | 'workers' | 'bottleneck' | 'jobs' | 'schedule'
>;

export function plannedJobs({ jobs }: Shop, completionOf: (job: number) => number): PlannedJob[] {
  return jobs.map(({ id, due, weight }, job) => {
    const completion = completionOf(job);
    return { id, completion, lateness: weight === 0 ? 0 : completion - due };
  });
}

export function planHead(shop: Shop, jobs: PlannedJob[], proofs: Proofs, { goal, setAside }: Stage): Head {
  const { lowerBound, preemptiveBound, staffingFixed } = proofs;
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
    staffingFixed,
    stopped: goalValue(goal, { lmax, ...totals }) === goalBound ? 'optimal' : proofs.stopped,
    ...totals,
    goal,
    goalBound,
    ...(avoidable && { avoidable }),
  };
}
