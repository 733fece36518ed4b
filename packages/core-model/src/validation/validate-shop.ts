import { formatNumber, inputError, ProblemList, sum } from '@shopcrew/primitives';
import * as z from 'zod/mini';
import { extendedKeys } from '../extended-keys.ts';
import { LIMITS } from '../limits.ts';
import type { Job, Shop } from '../shop.ts';
import { checkDates } from './dates.ts';
import { checkRealShop } from './real-shop.ts';
import { checkReferences, listAt } from './references.ts';
import { checkShape, field, placeOf } from './shape.ts';
import { jobSchema, shopSchema } from './shop-schema.ts';
import { checkCalendar, checkShopState, type ReportProblem } from './shop-state.ts';
import { acceptBasicShop, quickWorkOf } from './short-cut.ts';
import { checkSize } from './sizes.ts';

// Jobs are checked one by one, so that a million faults cost no more than the first few.
const outline = z.extend(shopSchema, { jobs: z.optional(z.array(z.unknown())) });

/** The steps that remain keep their numbers as labels. A job with none left is dropped. */
function withoutDoneSteps(job: Job): Job[] {
  if (!job.operations.some(({ status }) => status === 'done')) return [job];
  const operations = job.operations
    .map((operation, i) => ({ step: String(i + 1), ...operation }))
    .filter(({ status }) => status !== 'done');
  return operations.length > 0 ? [{ ...job, operations }] : [];
}

/** A job that is done holds up no other. */
function withoutDoneJobs(jobs: Job[]): Job[] {
  const open = jobs.flatMap(withoutDoneSteps);
  if (open.length === jobs.length) return open;
  const ids = new Set(open.map(({ id }) => id));
  return open.map((job) => (job.after ? { ...job, after: job.after.filter((id) => ids.has(id)) } : job));
}

type Locate = (path: readonly (string | number)[]) => string | undefined;

/** `validateShop` without its short cut. */
export function validateInFull(value: unknown, locate?: Locate): Shop {
  const jobs = listAt(value, 'jobs');
  const total = (list: unknown[], key: string): number => sum(list.map((item) => listAt(item, key).length || 1));
  checkSize('operations', total(jobs, 'operations'), 'jobs');
  checkSize('machines', total(listAt(value, 'machineGroups'), 'machines'), 'machineGroups');
  checkSize('workers', listAt(value, 'workerGroups').length, 'workerGroups');
  const items = (list: unknown[], key: string): number => sum(list.map((item) => listAt(item, key).length));
  checkSize('changeovers', items(listAt(value, 'machineGroups'), 'changeovers'), 'machineGroups');
  const withHours = [...listAt(value, 'workerGroups'), ...listAt(value, 'machines')];
  checkSize('away periods', items(withHours, 'away'), 'away');
  checkSize('periods of overtime', items(withHours, 'extra'), 'extra');
  checkSize('tools', listAt(value, 'tools').length, 'tools');
  if (field(value, 'schedule') !== undefined && field(value, 'machineGroups') === undefined) {
    throw inputError('top level', 'This is a plan, not a shop.', 'Give the shop that it was made from.');
  }

  const problems = new ProblemList();
  checkShape(outline, value, { root: value, path: [], what: 'shop' }, problems);
  let options = 0;
  jobs.forEach((job, j) => {
    if (quickWorkOf(job) < Infinity) return;
    options += items(listAt(job, 'operations'), 'options');
    checkSize('options', options, 'jobs');
    listAt(job, 'operations').forEach((operation, o) => {
      const { length } = listAt(operation, 'tools');
      if (length <= LIMITS['tools on a step']) return;
      checkSize('tools on a step', length, placeOf(value, ['jobs', j, 'operations', o, 'tools']));
    });
    checkShape(jobSchema, job, { root: value, path: ['jobs', j], what: 'shop' }, problems);
  });
  checkReferences(value, problems);
  problems.throwIfAny();

  const given: Shop = { version: 1, ...(value as Shop), jobs: jobs as Job[] };
  const reportIn =
    (root: Shop): ReportProblem =>
    (path, message, suggestion) =>
      problems.add(locate?.(path) ?? placeOf(root, path), message, suggestion);
  if (given.calendar) checkCalendar(given.calendar, reportIn(given));
  checkDates(given, reportIn(given));
  problems.throwIfAny();
  const hasPreferences = given.workerGroups.some(({ home, levels }) => (home ?? levels) !== undefined);
  if (given.machines ?? (hasPreferences || extendedKeys(given).length > 0)) checkRealShop(given, reportIn(given));
  problems.throwIfAny();

  const shop = { ...given, jobs: withoutDoneJobs(given.jobs) };
  checkSize('workers', sum(shop.workerGroups.map(({ size }) => size)), 'workerGroups');
  if (sum(shop.jobs.map((job) => sum(job.operations.map(({ duration }) => duration)))) > LIMITS.totalWork) {
    throw inputError(
      'jobs',
      `The durations add up to more than ${formatNumber(LIMITS.totalWork)}.`,
      'Use a larger time unit.',
    );
  }
  checkShopState(shop, reportIn(shop));
  problems.throwIfAny();
  return shop;
}

/**
 * Returns the value as a shop without its done steps, or throws an `InputError` that lists what is wrong with it.
 * `locate` can say where a part of the shop came from, if not from a shop file.
 */
export function validateShop(value: unknown, locate?: Locate): Shop {
  return acceptBasicShop(value) ?? validateInFull(value, locate);
}
