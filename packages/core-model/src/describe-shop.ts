import { count, inputError, people, sum } from '@shopcrew/primitives';
import { presentIn } from './people.ts';
import type { Shop } from './shop.ts';

/** "24 jobs, 96 operations, 14 machines in 6 groups, 9 people". */
export function describeShop({ jobs, machineGroups, workerGroups }: Shop): string {
  const present = sum(workerGroups.map(presentIn));
  const absent = sum(workerGroups.map(({ size }) => size)) - present;
  return [
    count(jobs.length, 'job'),
    count(sum(jobs.map(({ operations }) => operations.length)), 'operation'),
    `${count(sum(machineGroups.map(({ machines }) => machines.length)), 'machine')} in ${count(machineGroups.length, 'group')}`,
    people(present) + (absent > 0 ? ` (and ${absent} absent)` : ''),
  ].join(', ');
}

export function requireJobs(shop: Shop): void {
  if (shop.jobs.length === 0) {
    throw inputError(
      'jobs',
      'The shop has no jobs.',
      'Add some. Without jobs, only the workforce can be examined, as `feasible` does.',
    );
  }
}
