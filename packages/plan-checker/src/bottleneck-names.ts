// A bottleneck names only groups, machines, shifts, jobs and steps that the shop has.
import { type asBottleneck, field, type Job, type Shop } from '@shopcrew/core-model';
import { listNames, quote } from '@shopcrew/primitives';
import type { LoadClaim } from './evidence/load.ts';
import type { ReportFault } from './faults.ts';

export type Claim = NonNullable<ReturnType<typeof asBottleneck>>;

/** What the claim names, or undefined if the shop lacks any of it. `written` has the keys that the schema drops. */
export function resolveNames(shop: Shop, claim: Claim, written: unknown, fault: ReportFault): LoadClaim | undefined {
  const { machineGroup, machineGroups = [machineGroup], bound, from, to } = claim;
  const unknown: string[] = [];
  function check(what: string, names: unknown, known: unknown[], where = 'in the shop'): void {
    const all = new Set(known);
    for (const name of [names ?? []].flat()) {
      if (!all.has(name)) {
        unknown.push(
          `the ${what} ${quote(typeof name === 'string' ? name : JSON.stringify(name))}, which is not ${where}`,
        );
      }
    }
  }
  const groups = new Set([machineGroup, ...machineGroups]);
  const inGroups = shop.machineGroups.flatMap(({ id, machines }) => (machineGroups.includes(id) ? machines : []));
  const named = field(written, 'machines') ?? inGroups;
  check(
    'group',
    [...groups],
    shop.machineGroups.map(({ id }) => id),
  );
  if (unknown.length === 0) check('group', machineGroup, machineGroups, 'among its "machineGroups"');
  check('machine', named, inGroups, `in ${listNames(machineGroups)}`);
  check('shift', field(written, 'shift'), shop.calendar?.shifts?.map(({ name }) => name) ?? []);

  const jobs = new Map(shop.jobs.map((job) => [job.id, job]));
  const steps = new Map<Job, number[]>();
  for (const { job: id, operations } of claim.jobs) {
    const job = jobs.get(id);
    if (!job) {
      unknown.push(`the job ${quote(id)}, which is not in the shop`);
      continue;
    }
    for (const operation of operations) {
      if (operation < 1 || operation > job.operations.length) {
        unknown.push(`step ${operation} of job ${quote(id)}, which is not in the shop`);
      }
    }
    steps.set(job, steps.get(job)?.concat(operations) ?? operations);
  }
  for (const what of unknown) fault('unknown-name', `The bottleneck names ${what}.`);
  const chosen = new Set([named].flat());
  const machines = inGroups.filter((machine) => chosen.has(machine));
  const of = field(written, 'limit') === 'machines' ? 'machines' : 'people';
  return unknown.length === 0 ? { of, machines, bound, from, to, steps } : undefined;
}
