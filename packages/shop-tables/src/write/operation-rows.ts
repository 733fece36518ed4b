// A row for each step, or for each of its options. What belongs to the job is on all its rows.
import type { Job, Shop } from '@shopcrew/core-model';
import { clockOf, DAY, formatMoment, writtenDue } from '@shopcrew/core-model/time';
import type { OutputCell } from '@shopcrew/spreadsheet/write';
import type { OperationRow } from '../fields/work.ts';
import { inNoHurry } from '../jobs/no-hurry.ts';

export function operationRows(shop: Shop): OperationRow[] {
  const { calendar, jobs } = shop;
  const clock = clockOf(shop);
  const undated = inNoHurry(jobs);
  const isDatable = jobs.every(
    (job) =>
      clock?.covers((job.release ?? 0) + 1) &&
      (undated.has(job) || clock.covers(job.due) || writtenDue(job, clock) !== undefined),
  );
  const when = (time: number, side: 'start' | 'end'): OutputCell => {
    if (!clock || !isDatable) return time;
    const moment = clock.toWall(time, side);
    // With the lights out a day ends at midnight. The date alone says so, even once a spreadsheet program has saved it.
    const isEndOfDay = side === 'end' && calendar?.lightsOut === true && moment % DAY === 0;
    return isEndOfDay ? formatMoment(moment - DAY).slice(0, 10) : { moment };
  };
  const dueOf = (job: Job): OutputCell => {
    if (undated.has(job)) return null;
    const moment = clock && isDatable ? writtenDue(job, clock) : undefined;
    if (moment === undefined) return when(job.due, 'end');
    return job.dueAt?.includes('T') ? { moment } : (job.dueAt ?? null);
  };
  return jobs.flatMap((job) => {
    const dates = { due: dueOf(job), release: job.release ? when(job.release, 'start') : null };
    return job.operations.flatMap((operation, i) => {
      const { step = String(i + 1), options } = operation;
      const row = { job, ...dates, operation, label: /^[1-9]\d{0,8}$/.test(step) ? Number(step) : step };
      return options?.map((option, o): OperationRow => ({ ...row, option, optionNumber: o + 1 })) ?? [row];
    });
  });
}
