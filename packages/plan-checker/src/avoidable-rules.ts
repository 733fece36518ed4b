// The jobs that are set aside are late in any case, and the figures that leave that lateness out follow from the schedule.
import {
  asAvoidable,
  type CheckablePlan,
  field,
  type HopelessJob,
  type Job,
  type Shop,
  withSoonestDates,
} from '@shopcrew/core-model';
import { largest, quote, sum } from '@shopcrew/primitives';
import { checkBottleneck } from './bottleneck-rules.ts';
import { checkBounds } from './bound-rules.ts';
import type { ReportFault } from './faults.ts';

/** `planned` is the job's completion in the plan. A real shop's soonest completion is not worked out again. */
function checkSetAside(claim: HopelessJob, job: Job, planned: number, isPlain: boolean, fault: ReportFault): void {
  const { completion, lateness } = claim;
  const opening = `Job ${quote(job.id)} is said to be complete at ${completion} at best`;
  const actual = job.weight === 0 ? 0 : completion - job.due;
  if (actual <= 0) fault('totals', `${opening}, which is not late.`);
  else if (lateness !== actual) fault('totals', `${opening}, which would be ${actual} late, not ${lateness}.`);
  if (completion > planned) fault('bound', `${opening}, but the plan completes it at ${planned}.`);
  const routeEnd = (job.release ?? 0) + sum(job.operations.map(({ duration }) => duration));
  if (isPlain && completion !== routeEnd) fault('bound', `${opening}, but its route ends at ${routeEnd}.`);
}

export function checkAvoidable(shop: Shop, plan: CheckablePlan, isPlain: boolean, report: ReportFault): void {
  const avoidable = asAvoidable(plan.avoidable);
  if (!avoidable) return;
  const fault: ReportFault = (rule, message) => report(rule, `In "avoidable": ${message}`);
  const { setAside, lmax, lowerBound } = avoidable;
  const jobs = new Map(shop.jobs.map((job) => [job.id, job]));
  const completions = new Map(plan.jobs.map(({ id, completion }) => [id, completion]));
  const seen = new Set<string>();
  for (const claim of setAside) {
    const job = jobs.get(claim.job);
    if (!job) fault('unknown-name', `Job ${quote(claim.job)} is not in the shop.`);
    else if (seen.has(job.id)) fault('totals', `Job ${quote(job.id)} is set aside twice.`);
    else checkSetAside(claim, job, completions.get(job.id) ?? Infinity, isPlain, fault);
    seen.add(claim.job);
  }

  const moved = withSoonestDates(shop, setAside);
  const actual = largest(
    moved.jobs.filter(({ weight }) => weight !== 0).map(({ id, due }) => (completions.get(id) ?? -Infinity) - due),
  );
  if (lmax !== actual) fault('totals', `"lmax" is ${lmax}, but the schedule gives ${actual}.`);
  const { staffing, assignments, schedule } = plan;
  // As it was written: the schema drops the bottleneck's `limit` and `shortage`.
  const bottleneck = field(plan.avoidable, 'bottleneck');
  const movedPlan = { staffing, assignments, schedule, jobs: plan.jobs, lmax, lowerBound, bottleneck };
  checkBounds(movedPlan, fault);
  checkBottleneck(moved, movedPlan, isPlain, fault);
}
