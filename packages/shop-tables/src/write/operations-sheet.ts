// A row for each step, or for each of its options. What belongs to the job is on all its rows.
import type { Job, Operation, OperationOption, Shop } from '@shopcrew/core-model';
import { clockOf, DAY, formatMoment, writtenDue } from '@shopcrew/core-model/time';
import type { OutputCell, OutputSheet } from '@shopcrew/spreadsheet/write';
import { inNoHurry } from '../no-hurry.ts';
import { type Column, listColumns, sheetOf, timeHeading } from './columns.ts';

interface Row {
  job: Job;
  operation: Operation;
  label: OutputCell;
  option?: OperationOption;
  optionNumber?: number;
}

function rowsOf(job: Job): Row[] {
  return job.operations.flatMap((operation, i) => {
    const { step = String(i + 1), options } = operation;
    const row = { job, operation, label: /^[1-9]\d{0,8}$/.test(step) ? Number(step) : step };
    return options?.map((option, o): Row => ({ ...row, option, optionNumber: o + 1 })) ?? [row];
  });
}

function unlessZero(time: number | undefined): number | undefined {
  return time === 0 ? undefined : time;
}

export function operationsSheet(shop: Shop, isTemplate: boolean): OutputSheet {
  const { calendar, unit, jobs } = shop;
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
  const timed = (heading: string): string => timeHeading(heading, (unit ?? calendar) !== undefined);
  const rows = jobs.flatMap(rowsOf);
  const columns: Column<Row>[] = [
    ['Job', 'always', ({ job }) => job.id],
    ['Step', 'always', ({ label }) => label],
    ['Group', 'always', ({ operation }) => operation.group],
    ['Machine', 'always', ({ operation, option }) => (option ?? operation).machine],
    [timed('Duration'), 'always', ({ operation, option }) => option?.duration ?? operation.duration],
    ['Due', 'always', ({ job }) => dueOf(job)],
    ['Release', 'usual', ({ job }) => (job.release ? when(job.release, 'start') : null)],
    ['Operation name', 'usual', ({ operation }) => operation.name],
    ['Status', 'usual', ({ operation }) => operation.status],
    ['Worker', 'usual', ({ operation }) => operation.worker],
    [timed('Unattended'), 'usual', ({ operation, option }) => unlessZero(option?.unattended ?? operation.unattended)],
    [timed('Wait'), 'usual', ({ operation }) => unlessZero(operation.wait)],
    ['Outside', 'usual', ({ operation }) => (operation.outside ? 'yes' : null)],
    ['Family', 'usual', ({ operation }) => operation.family],
    ['Option', 'rare', ({ optionNumber }) => optionNumber],
    ['Only by', 'rare', ({ option }) => option?.workerGroup],
    ['Weight', 'usual', ({ job }) => job.weight],
    ...listColumns('Depends on', 'usual', rows, ({ job }) => job.after),
  ];
  return sheetOf('Operations', rows, columns, isTemplate);
}
