import * as z from 'zod/mini';
import { inputError, ProblemList } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { sum } from '../numbers.ts';
import type { Shop } from '../shop.ts';
import { formatNumber } from '../text.ts';
import { isPlainJob } from './plain-job.ts';
import { checkReferences, listAt } from './references.ts';
import { checkShape, field } from './shape.ts';
import { jobSchema, shopSchema } from './shop-schema.ts';
import { checkSize } from './sizes.ts';

// Jobs are checked one by one, so that a million faults cost no more than the first few.
const outline = z.extend(shopSchema, { jobs: z.optional(z.array(z.unknown())) });

/** Returns the value as a shop, or throws an `InputError` that lists what is wrong with it. */
export function validateShop(value: unknown): Shop {
  const jobs = listAt(value, 'jobs');
  const total = (list: unknown[], key: string): number => sum(list.map((item) => listAt(item, key).length || 1));
  checkSize('operations', total(jobs, 'operations'), 'jobs');
  checkSize('machines', total(listAt(value, 'machineGroups'), 'machines'), 'machineGroups');
  checkSize('workers', listAt(value, 'workerGroups').length, 'workerGroups');
  if (field(value, 'schedule') !== undefined && field(value, 'machineGroups') === undefined) {
    throw inputError('top level', 'This is a plan, not a shop.', 'Give the shop that it was made from.');
  }

  const problems = new ProblemList();
  checkShape(outline, value, { root: value, path: [], what: 'shop' }, problems);
  jobs.forEach((job, j) => {
    if (!isPlainJob(job)) checkShape(jobSchema, job, { root: value, path: ['jobs', j], what: 'shop' }, problems);
  });
  checkReferences(value, problems);
  problems.throwIfAny();

  const shop = { version: 1, ...(value as Shop), jobs } as Shop;
  checkSize('workers', sum(shop.workerGroups.map(({ size }) => size)), 'workerGroups');
  if (sum(shop.jobs.map((job) => sum(job.operations.map(({ duration }) => duration)))) > LIMITS.totalWork) {
    throw inputError(
      'jobs',
      `The durations add up to more than ${formatNumber(LIMITS.totalWork)}.`,
      'Use a larger time unit.',
    );
  }
  return shop;
}
