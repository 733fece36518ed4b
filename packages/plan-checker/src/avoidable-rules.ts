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
import { checkBottleneck, type Measured } from './bottleneck-rules.ts';
import { checkBounds } from './bound-rules.ts';
import type { Relax } from './evidence/load.ts';
import { takeTheirDurations } from './evidence/overload.ts';
import type { ReportFault } from './faults.ts';

/** A job's soonest completion is no sooner than the sum of its durations allows, and no later than its route proves. */
function checkSoonest(shop: Shop, claims: Map<Job, number>, relax: Relax, fault: ReportFault): void {
  const areDurationsLeast = takeTheirDurations(shop, [...claims.keys()]);
  const wrong = ({ id }: Job, completion: number, end: number): void =>
    fault('bound', `Job ${quote(id)} is said to be complete at ${completion} at best, but its route ends at ${end}.`);
  const unproved: [Job, number][] = [];
  for (const [job, completion] of claims) {
    const end = areDurationsLeast ? (job.release ?? 0) + sum(job.operations.map(({ duration }) => duration)) : 0;
    if (completion < end) wrong(job, completion, end);
    if (completion > end) unproved.push([job, completion]);
  }
  if (unproved.length === 0) return;
  const soonest = relax().windows.soonest(unproved.map(([{ id }]) => id));
  for (const [job, completion] of unproved) {
    if (completion > soonest(job.id).completion) wrong(job, completion, soonest(job.id).completion);
  }
}

/** `planned` is the job's completion in the plan. */
function checkSetAside({ completion, lateness }: HopelessJob, job: Job, planned: number, fault: ReportFault): void {
  const opening = `Job ${quote(job.id)} is said to be complete at ${completion} at best`;
  const actual = job.weight === 0 ? 0 : completion - job.due;
  if (actual <= 0) fault('totals', `${opening}, which is not late.`);
  else if (lateness !== actual) fault('totals', `${opening}, which would be ${actual} late, not ${lateness}.`);
  if (completion > planned) fault('bound', `${opening}, but the plan completes it at ${planned}.`);
}

/** Returns its bottleneck, if that was measured. */
export function checkAvoidable(
  shop: Shop,
  plan: CheckablePlan,
  relax: Relax,
  report: ReportFault,
): Measured | undefined {
  const avoidable = asAvoidable(plan.avoidable);
  if (!avoidable) return undefined;
  const fault: ReportFault = (rule, message) => report(rule, `In "avoidable": ${message}`);
  const { setAside, lmax, lowerBound } = avoidable;
  const named = new Set(setAside.map(({ job }) => job));
  const jobs = new Map(shop.jobs.filter(({ id }) => named.has(id)).map((job) => [job.id, job]));
  const completions = new Map(plan.jobs.map(({ id, completion }) => [id, completion]));
  const claims = new Map<Job, number>();
  for (const claim of setAside) {
    const job = jobs.get(claim.job);
    if (!job) fault('unknown-name', `Job ${quote(claim.job)} is not in the shop.`);
    else if (claims.has(job)) fault('totals', `Job ${quote(job.id)} is set aside twice.`);
    else {
      checkSetAside(claim, job, completions.get(job.id) ?? Infinity, fault);
      claims.set(job, claim.completion);
    }
  }
  checkSoonest(shop, claims, relax, fault);

  const moved = withSoonestDates(shop, setAside);
  const actual = largest(
    moved.jobs.filter(({ weight }) => weight !== 0).map(({ id, due }) => (completions.get(id) ?? -Infinity) - due),
  );
  if (lmax !== actual) fault('totals', `"lmax" is ${lmax}, but the schedule gives ${actual}.`);
  checkBounds({ lmax, lowerBound }, fault);
  // As it was written: the schema drops the bottleneck's `limit` and `shortage`.
  return checkBottleneck(moved, { ...plan, lmax }, field(plan.avoidable, 'bottleneck'), relax, fault);
}
