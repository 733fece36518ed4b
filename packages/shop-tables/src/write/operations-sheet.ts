// A row for each step, or for each of its options. What belongs to the job is on all its rows.
import type { Job, Operation, OperationOption, Shop } from '@shopcrew/core-model';
import { DAY, formatMoment, WorkingTime } from '@shopcrew/core-model/time';
import type { OutputCell, OutputSheet } from '@shopcrew/spreadsheet/write';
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

export function operationsSheet({ calendar, unit, jobs }: Shop, isTemplate: boolean): OutputSheet {
  const clock = calendar && new WorkingTime(calendar);
  const isDatable = jobs.every(({ due, release = 0 }) => clock?.covers(due) && clock.covers(release + 1));
  const when = (time: number, side: 'start' | 'end'): OutputCell => {
    if (!clock || !isDatable) return time;
    const moment = clock.toWall(time, side);
    // With the lights out a day ends at midnight. The date alone says so, even once a spreadsheet program has saved it.
    const isEndOfDay = side === 'end' && calendar.lightsOut === true && moment % DAY === 0;
    return isEndOfDay ? formatMoment(moment - DAY).slice(0, 10) : { moment };
  };
  const timed = (heading: string): string => timeHeading(heading, (unit ?? calendar) !== undefined);
  const rows = jobs.flatMap(rowsOf);
  const columns: Column<Row>[] = [
    ['Job', 'always', ({ job }) => job.id],
    ['Step', 'always', ({ label }) => label],
    ['Group', 'always', ({ operation }) => operation.group],
    ['Machine', 'always', ({ operation, option }) => (option ?? operation).machine],
    [timed('Duration'), 'always', ({ operation, option }) => option?.duration ?? operation.duration],
    ['Due', 'always', ({ job }) => when(job.due, 'end')],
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
