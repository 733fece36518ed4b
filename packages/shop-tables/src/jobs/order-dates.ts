// A job's due date and release.
import { LIMITS } from '@shopcrew/core-model';
import { DAY } from '@shopcrew/core-model/time';
import { quote } from '@shopcrew/primitives';
import { type Cell, isTime, wholeMinutes } from '@shopcrew/spreadsheet';
import type { DateReader } from '../cells/dates.ts';
import { minutesParser, unitOfColumn } from '../cells/durations.ts';
import { hasTimes, isEndOfDay, meansWholeDay } from '../cells/times-of-day.ts';
import { unitOf } from '../cells/units.ts';
import type { Column, Table } from '../table/table.ts';
import type { Order, When } from './orders.ts';

export interface Dating {
  dates: DateReader;
  /** The minutes in the unit of a plain due date or release whose heading names none. */
  unit: number;
  hasShifts: boolean;
}

/** Databases export a date that is not set as the first that they have: about 1900-01-01, or 1753, or all zeros. */
function isNullDate(cell: Cell): boolean {
  if (typeof cell === 'string') {
    return (
      /^(-|0000-00-00|00\.00\.0000|0001-01-01|1753-01-01|1900-01-01|0?1[./]0?1[./]1900)( |T|$)/.test(cell) &&
      !/^- /.test(cell)
    );
  }
  return isTime(cell) && cell.showsDate && [0, 1, 2].includes(cell.days);
}

function whenReader(column: Column, dating: Dating): (row: number) => When | undefined {
  const unit = unitOfColumn(column) ?? unitOf(column.heading.unit ?? '') ?? dating.unit;
  const parse = minutesParser(column, { at: () => unit, hasShifts: dating.hasShifts });

  const known = new Map<Cell, When>();
  let first: When | undefined;
  return (row) => {
    const cell = column.cell(row);
    const same = known.get(cell);
    if (same ?? (cell === undefined || isNullDate(cell))) return same;
    const dated = dating.dates.read(column, row);
    const isWholeDay =
      dated &&
      column.role === 'due' &&
      (!dated.hasTime ||
        (dated.moment % DAY === 0 &&
          !isEndOfDay(column, row) &&
          meansWholeDay(column, row, 'dueAtMidnight', () => !isTime(cell) && hasTimes(column, dating.dates))));
    const value = dated ? dated.moment + (isWholeDay ? DAY : 0) : wholeMinutes(parse(cell, row) ?? NaN);
    const when = { value: Math.abs(value) <= LIMITS.time ? value : 0, isDate: dated !== undefined, isWholeDay };
    if (when.value !== value) {
      column.reject(
        row,
        'date or time',
        'Write a date such as 2027-03-12 16:00, or a time from the start such as 480 or 8 h.',
      );
      return when;
    }
    first ??= when;
    if (first.isDate !== when.isDate) {
      column.problem(
        row,
        `${quote(column.text(row))} is ${dated ? 'a date' : 'a plain time'}, unlike the first in its column.`,
        'Write them all one way.',
      );
    } else if (typeof cell === 'string') known.set(cell, when);
    return when;
  };
}

/** A date for each step rises along the route. Dates that differ in any other way are more likely a slip. */
function allowDifferent(column: Column, row: number, order: Order, isRising: boolean): void {
  const isDue = column.role === 'due';
  const choices: Record<string, string> = isDue
    ? { latest: 'the latest is the due date' }
    : { earliest: 'the earliest is the release' };
  const doubt = {
    level: isRising ? 'warn' : 'ask',
    place: column.place(row),
    message: `${quote(column.text(row))} is not the ${isDue ? 'due date' : 'release'} that job ${quote(order.id)} has elsewhere.`,
    done: `Each step was taken to have its own, and the ${isDue ? 'latest' : 'earliest'} is the job's.`,
    remedy: 'Give a job one, on any of its rows.',
  } as const;
  const isSure = column.table.layout.hasProfile || column.table.guesses.datesSteps(column.heading);
  column.table.rule<string>(
    isDue ? 'stepDues' : 'stepReleases',
    choices,
    isDue ? 'latest' : 'earliest',
    isSure ? undefined : doubt,
  );
  column.table.findings.notes.add(
    `Where a job has several dates under ${quote(column.heading.text)}, the ${isDue ? 'latest' : 'earliest'} counts.`,
  );
}

/** Returns a function that takes a row's due date and release into its job. */
export function datesReader(
  table: Table<'jobs'> | Table<'operations'>,
  dating: Dating,
): (row: number, order: Order) => void {
  const readers = (['due', 'release'] as const).flatMap((key) => {
    const column = table.column(key);
    return column ? [{ key, column, read: whenReader(column, dating), own: new Set<Order>() }] : [];
  });
  return (row, order) => {
    for (const { key, column, read, own } of readers) {
      const when = read(row);
      const known = order[key];
      if (!when || (known?.value === when.value && known.isDate === when.isDate)) continue;
      if (!known) {
        order[key] = when;
        own.add(order);
        continue;
      }
      const isLater = when.value > known.value;
      const isOfColumn = own.has(order);
      allowDifferent(
        column,
        row,
        order,
        known.isDate === when.isDate && (isOfColumn ? isLater : isLater !== (key === 'due')),
      );
      if (isLater === (key === 'due')) order[key] = when;
    }
  };
}
