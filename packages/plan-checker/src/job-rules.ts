// The schedule names each of the shop's operations at most once, and the plan's figures follow from its schedule.
import type { CheckablePlan, Shop } from '@shopcrew/core-model';
import { quote } from '@shopcrew/primitives';
import type { Clock } from './clock.ts';
import { type ReportFault, stepName } from './faults.ts';

export type Row = CheckablePlan['schedule'][number];

/** By job, then step: its row. */
export type Routes = Map<string, (Row | undefined)[]>;

export function groupsOfMachines(shop: Shop): Map<string, string> {
  return new Map(shop.machineGroups.flatMap(({ id, machines }) => machines.map((machine) => [machine, id])));
}

export function rowsByJob(shop: Shop, plan: CheckablePlan, fault: ReportFault): Routes {
  const rows = new Map(shop.jobs.map((job) => [job.id, job.operations.map((): Row | undefined => undefined)]));
  for (const row of plan.schedule) {
    const route = rows.get(row.job);
    if (!route || !(row.operation - 1 in route)) fault('unknown-name', `${stepName(row)} is not in the shop.`);
    else if (route[row.operation - 1]) fault('coverage', `${stepName(row)} is scheduled twice.`);
    else route[row.operation - 1] = row;
  }
  return rows;
}

/** `finals` has the moment at which each job is complete, if its last step is scheduled. */
export function checkTotals(
  shop: Shop,
  plan: CheckablePlan,
  routes: Routes,
  finals: Map<string, number>,
  clock: Clock,
  fault: ReportFault,
): void {
  const stated = new Map(plan.jobs.map((job) => [job.id, job]));
  if (stated.size < plan.jobs.length) fault('totals', 'A job is listed twice in "jobs".');
  for (const { id } of plan.jobs) if (!routes.has(id)) fault('unknown-name', `Job ${quote(id)} is not in the shop.`);
  const actual = { lmax: -Infinity, lateJobs: 0, totalLateness: 0, weightedLateness: 0, weightedLateJobs: 0 };
  for (const { id, due, weight = 1 } of shop.jobs) {
    const final = finals.get(id);
    if (final === undefined) continue;
    const completion = clock.timeAt(final);
    const lateness = weight === 0 ? 0 : completion - due;
    const listed = stated.get(id);
    if (listed?.completion !== completion || listed.lateness !== lateness) {
      fault('totals', `Job ${quote(id)} should be listed with completion ${completion} and lateness ${lateness}.`);
    }
    if (weight > 0) actual.lmax = Math.max(actual.lmax, lateness);
    actual.weightedLateness += weight * Math.max(0, lateness);
    actual.weightedLateJobs += lateness > 0 ? weight : 0;
    actual.lateJobs += lateness > 0 ? 1 : 0;
    actual.totalLateness += Math.max(0, lateness);
  }
  // A job without an end is a fault already, and leaves the totals unknown.
  if (finals.size < shop.jobs.length) return;
  for (const key of ['lmax', 'lateJobs', 'totalLateness', 'weightedLateness', 'weightedLateJobs'] as const) {
    const value = plan[key];
    // Past 2^53 a total depends on the order of its sum, by up to one rounding for each job.
    const slack = Number.isSafeInteger(actual[key]) ? 0 : shop.jobs.length * Number.EPSILON * actual[key];
    if (value !== undefined && !(Math.abs(value - actual[key]) <= slack)) {
      fault('totals', `"${key}" is ${value}, but the schedule gives ${actual[key]}.`);
    }
  }
}
