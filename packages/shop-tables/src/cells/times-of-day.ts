import { DAY } from '@shopcrew/core-model/time';
import { quote } from '@shopcrew/primitives';
import { isTime, parseTimeOfDay } from '@shopcrew/spreadsheet';
import type { Column } from '../table/table.ts';
import type { DateReader } from './dates.ts';

/** A time of day in minutes, with its day if the cell has one. Undefined for a blank or "closed", and NaN for a bad cell. */
export function timeIn(
  column: Column | undefined,
  row: number,
  dates: DateReader,
): { minutes: number; day?: number } | undefined {
  const cell = column?.cell(row);
  if (!column || cell === undefined || /^([-–—]|closed|holiday|off)$/i.test(column.text(row))) return undefined;
  const dated = typeof cell === 'number' || column.text(row).length < 11 ? undefined : dates.read(column, row);
  if (dated?.hasTime) return { minutes: dated.moment % DAY, day: Math.floor(dated.moment / DAY) };
  let minutes: number | undefined;
  if (isTime(cell)) minutes = Math.round((cell.days === 1 ? 1 : cell.days % 1) * DAY);
  else if (typeof cell === 'number' && cell < 1) minutes = Math.round(cell * DAY);
  else if (typeof cell !== 'number' || cell % 1 === 0) minutes = parseTimeOfDay(column.text(row));
  if (minutes === undefined) column.reject(row, 'time of day', 'Write it as 08:00.');
  return { minutes: minutes ?? NaN };
}

/** Whether a midnight is written as the end of a day: as 24:00, or in a workbook as the second before. */
export function isEndOfDay(column: Column, row: number): boolean {
  const cell = column.cell(row);
  return isTime(cell) ? cell.days % 1 > 0.5 : column.text(row).includes('24:00');
}

/** Whether 00:00 stands for the end of its day, as it does in the many exports that give every date a time. */
export function meansWholeDay(
  column: Column,
  row: number,
  rule: 'dueAtMidnight' | 'endsAtMidnight',
  isSure: () => boolean,
): boolean {
  const { decisions } = column.table.layout;
  const made = decisions.madeAt(['rules', rule]);
  if (made) return made.value === 'end';
  const message = `${quote(column.text(row))} ${rule === 'dueAtMidnight' ? 'is due' : 'ends'} at 00:00, which may stand for a date without a time.`;
  const doubt =
    (decisions.given(['rules', rule]) ?? isSure())
      ? undefined
      : { message, done: 'It was read as the start of that day.' };
  const choices = { start: 'the start of the day', end: 'the end of the day' };
  return column.rule(rule, choices, row, { guess: 'start', doubt }) === 'end';
}

/** Whether any date in the column has a time of day other than 00:00. */
export function hasTimes(column: Column, dates: DateReader): boolean {
  return column.table.rows.some((row) => (dates.read(column, row)?.moment ?? 0) % DAY !== 0);
}
