// Every operation runs once, in its place and order, and the plan's figures follow from its schedule.
import type { CheckablePlan, Job, Operation, Shop } from '@shopcrew/core-model';
import { quote } from '@shopcrew/primitives';
import { type ReportFault, stepName } from './faults.ts';

export type Row = CheckablePlan['schedule'][number];

/** A schedule row that names a real operation and machine. */
export interface Step {
  row: Row;
  operation: Operation;
  machineGroup: string;
}

export function groupsOfMachines(shop: Shop): Map<string, string> {
  return new Map(shop.machineGroups.flatMap(({ id, machines }) => machines.map((machine) => [machine, id])));
}

export function rowsByJob(shop: Shop, plan: CheckablePlan, fault: ReportFault): Map<string, (Row | undefined)[]> {
  const rows = new Map(shop.jobs.map((job) => [job.id, job.operations.map((): Row | undefined => undefined)]));
  for (const row of plan.schedule) {
    const route = rows.get(row.job);
    if (!route || !(row.operation - 1 in route)) fault('unknown-name', `${stepName(row)} is not in the shop.`);
    else if (route[row.operation - 1]) fault('coverage', `${stepName(row)} is scheduled twice.`);
    else route[row.operation - 1] = row;
  }
  return rows;
}

/** Adds its steps to `steps`. */
function checkRoute(
  job: Job,
  rows: (Row | undefined)[],
  groupOf: Map<string, string>,
  steps: Step[],
  fault: ReportFault,
): void {
  job.operations.forEach((operation, i) => {
    const row = rows[i];
    if (!row) {
      fault('coverage', `${stepName({ job: job.id, operation: i + 1 })} is not scheduled.`);
      return;
    }
    const { start, end, machine } = row;
    const before = i > 0 ? rows[i - 1] : undefined;
    if (!Number.isSafeInteger(start) || !Number.isSafeInteger(end) || end - start !== operation.duration) {
      fault('duration', `${stepName(row)} runs from ${start} to ${end}, but takes ${operation.duration} whole units.`);
    }
    if (start < (job.release ?? 0)) {
      fault('release', `${stepName(row)} starts at ${start}, before its release at ${job.release ?? 0}.`);
    }
    if (before && start < before.end) {
      fault('route-order', `${stepName(row)} starts at ${start}, before step ${i} ends at ${before.end}.`);
    }
    if (operation.status === 'running' && start !== 0) {
      fault('running', `${stepName(row)} is running, but starts at ${start}.`);
    }
    if (operation.duration > 0 && (operation.worker ?? row.workerGroup) !== row.workerGroup) {
      fault(
        'running',
        `${stepName(row)} is being run by ${quote(operation.worker ?? '')}, but the plan has someone else.`,
      );
    }
    const machineGroup = groupOf.get(machine);
    if (operation.machine === undefined ? machineGroup !== operation.group : machine !== operation.machine) {
      fault(
        'wrong-machine',
        `${stepName(row)} is on ${quote(machine)}, but needs ${quote(operation.machine ?? operation.group ?? '')}.`,
      );
    }
    if (machineGroup !== undefined) steps.push({ row, operation, machineGroup });
  });
}

/** `completionOf` gives a job's completion from the end of its last step. */
export function checkTotals(
  shop: Shop,
  plan: CheckablePlan,
  rows: Map<string, (Row | undefined)[]>,
  fault: ReportFault,
  completionOf: (job: Job, end: number) => number = (_, end) => end,
): void {
  const stated = new Map(plan.jobs.map((job) => [job.id, job]));
  if (stated.size < plan.jobs.length) fault('totals', 'A job is listed twice in "jobs".');
  for (const { id } of plan.jobs) if (!rows.has(id)) fault('unknown-name', `Job ${quote(id)} is not in the shop.`);
  const actual = { lmax: -Infinity, lateJobs: 0, totalLateness: 0, weightedLateness: 0, weightedLateJobs: 0 };
  for (const job of shop.jobs) {
    const { id, due, weight = 1 } = job;
    const end = rows.get(id)?.at(-1)?.end;
    if (end === undefined) continue;
    const completion = completionOf(job, end);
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
  for (const key of ['lmax', 'lateJobs', 'totalLateness', 'weightedLateness', 'weightedLateJobs'] as const) {
    const value = plan[key];
    // Past 2^53 a total depends on the order of its sum, by up to one rounding for each job.
    const slack = Number.isSafeInteger(actual[key]) ? 0 : shop.jobs.length * Number.EPSILON * actual[key];
    if (value !== undefined && !(Math.abs(value - actual[key]) <= slack)) {
      fault('totals', `"${key}" is ${value}, but the schedule gives ${actual[key]}.`);
    }
  }
}

/** Returns the steps, for the rules about machines and people. */
export function checkJobs(shop: Shop, plan: CheckablePlan, fault: ReportFault): Step[] {
  const rows = rowsByJob(shop, plan, fault);
  const groupOf = groupsOfMachines(shop);
  const steps: Step[] = [];
  for (const job of shop.jobs) checkRoute(job, rows.get(job.id) ?? [], groupOf, steps, fault);
  checkTotals(shop, plan, rows, fault);
  return steps;
}
