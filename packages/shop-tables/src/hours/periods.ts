// The times of leave, downtime and holidays. A date alone is the whole day.
import { LIMITS } from '@shopcrew/core-model';
import { DAY, weekdayOf } from '@shopcrew/core-model/time';
import { quote } from '@shopcrew/primitives';
import { wholeMinutes } from '@shopcrew/spreadsheet';
import type { DateReader } from '../cells/dates.ts';
import { minutesParser } from '../cells/durations.ts';
import { hasTimes, isEndOfDay, meansWholeDay, timeIn } from '../cells/times-of-day.ts';
import { unitOf } from '../cells/units.ts';
import type { When } from '../jobs/orders.ts';
import type { Column } from '../table/table.ts';

/** Up to but not including `to`. */
export interface Period {
  from: When;
  to: When;
}

export interface PeriodColumns {
  from: Column | undefined;
  to: Column | undefined;
  fromTime?: Column | undefined;
  toTime?: Column | undefined;
  length?: Column | undefined;
}

export interface Timing {
  dates: DateReader;
  /** When the plan begins, on the wall clock. */
  start: number;
  isLiteral: boolean;
}

const REMEDY = 'Write a date such as 2027-03-08, or a moment such as 2027-03-08 12:00.';

/** A date or, with `allowsTime`, a number for the shop time from the start. */
export function whenIn(
  column: Column | undefined,
  row: number,
  dates: DateReader,
  allowsTime = column?.table.layout.kind === 'away',
): (When & { hasTime: boolean }) | undefined {
  if (!column || /^[-–—]?$/.test(column.text(row))) return undefined;
  const dated = dates.read(column, row);
  if (dated) return { value: dated.moment, isDate: true, hasTime: dated.hasTime };
  const cell = column.cell(row);
  const mayBeTime = allowsTime && !column.text(row).includes(':');
  const at = (): number => unitOf(column.heading.unit ?? column.table.options.unit ?? '') ?? 1;
  const minutes = mayBeTime ? minutesParser(column, { at, hasShifts: true })(cell, row) : undefined;
  if (minutes !== undefined && Math.abs(minutes) <= LIMITS.time) {
    return { value: wholeMinutes(minutes), isDate: false, hasTime: true };
  }
  column.reject(row, 'date', REMEDY);
  return undefined;
}

/** Days of leave that reach into a weekend may have been counted without it. */
function lengthIn(column: Column | undefined, row: number, from: When): number | undefined {
  if (!column?.text(row)) return undefined;
  const minutes = minutesParser(column, { hasShifts: false })(column.cell(row), row);
  if (minutes === undefined || !(minutes >= 0 && minutes <= LIMITS.time)) {
    column.reject(row, 'length of time', 'Write it as 4 h, or 2 d.');
    return 0;
  }
  const isPartOfDay = from.value % DAY === 0 && minutes % DAY !== 0;
  const reachesWeekend = column.unit === 'days' && weekdayOf(Math.floor(from.value / DAY)) + minutes / DAY > 5;
  if (from.isDate && (isPartOfDay || reachesWeekend)) {
    column.table.alert('lengths', {
      place: column.place(row),
      message: `${quote(column.text(row))} may count only working time.`,
      done: 'It was counted by the wall clock, from the start of the day unless a time is given.',
      remedy: 'Give the end in a column "To".',
    });
  }
  return wholeMinutes(minutes);
}

/** Undefined for a row without times, or with a problem. One with only an end begins with the plan. */
export function periodIn(columns: PeriodColumns, row: number, timing: Timing): Period | undefined {
  const { dates, start } = timing;
  const first = whenIn(columns.from, row, dates);
  const last = whenIn(columns.to, row, dates);
  const anyColumn = columns.to ?? columns.from;
  if (!anyColumn || (!first && !last)) return undefined;
  const opens = timeIn(columns.fromTime, row, dates)?.minutes;
  const closes = timeIn(columns.toTime, row, dates)?.minutes;
  const dayOf = ({ value }: When): number => Math.floor(value / DAY) * DAY;
  const from: When = first
    ? { value: first.isDate && opens !== undefined ? dayOf(first) + opens : first.value, isDate: first.isDate }
    : { value: last?.isDate ? Math.min(start, last.value) : 0, isDate: last?.isDate === true };
  const length = last ? undefined : lengthIn(columns.length, row, from);
  if (length !== undefined) return { from, to: { ...from, value: from.value + length } };
  const end = last ?? from;
  let { value } = end;
  if (!end.isDate) {
    if (!last) anyColumn.reject(row, 'end', 'Fill it in.');
  } else if (closes !== undefined) value = dayOf(end) + closes + (!last && dayOf(end) + closes <= from.value ? DAY : 0);
  else if (columns.to?.unit !== 'back' || !last) {
    const isLoose = !timing.isLiteral;
    const isWhole = (): boolean =>
      !isEndOfDay(anyColumn, row) && meansWholeDay(anyColumn, row, 'endsAtMidnight', () => hasTimes(anyColumn, dates));
    const isMidnight = isLoose && last?.hasTime === true && value % DAY === 0 && (value === from.value || isWhole());
    if (!last?.hasTime || isMidnight || (isLoose && value % DAY === DAY - 1)) value = dayOf(end) + DAY;
  }
  if (Number.isNaN(value + from.value)) return undefined;
  if (
    end.isDate === from.isDate &&
    (value < from.value || (value === from.value && last?.hasTime === false && columns.to?.unit !== 'back'))
  ) {
    anyColumn.problem(row, 'It ends before it starts.', 'Correct one of the two.');
    return undefined;
  }
  return { from, to: { value, isDate: end.isDate } };
}
