import { LIMITS } from '@shopcrew/core-model';
import { DAY } from '@shopcrew/core-model/time';
import { quote } from '@shopcrew/primitives';
import { type Cell, isTime, textOf } from '@shopcrew/spreadsheet';
import type { Column } from '../table/table.ts';
import { numberParser } from './numbers.ts';
import { unitOf } from './units.ts';

/** How to take a time whose cell names no unit. */
export interface Units {
  /** The minutes in the unit of that row. Default: those in the column's. */
  at?: (row: number) => number;
  /** With shifts, "2 days" could be working days of any length, or 48 hours. */
  hasShifts: boolean;
  /** The fewest decimals at which a number of hours stands for the whole minutes that round to it. */
  roundedFrom?: number;
}

/** The minutes in the unit that the mapping gives the column. */
export function unitOfColumn({ unit }: Column): number | undefined {
  return unit === 'mm:ss' ? 1 : unitOf(unit ?? '');
}

/** 0.1667 h is 10 min, and not a little more. */
function unrounded(amount: number, unit: number, roundedFrom: number): number {
  const minutes = amount * unit;
  if (unit <= 1 || Number.isInteger(minutes)) return minutes;
  const decimals = String(amount).split('.').at(1)?.length ?? 0;
  const whole = Math.round(minutes);
  const isWhole = decimals >= roundedFrom && whole > 0 && Math.abs(whole / unit - amount) <= 0.5 * 10 ** -decimals;
  return isWhole ? whole : minutes;
}

/** Reads a cell as minutes, not yet rounded: `90`, `1.5 h`, `1h 30m`, `1:30`, `PT1H30M`, or a workbook's own time. */
export function minutesParser(
  column: Column,
  { at = () => unitOfColumn(column) ?? 1, hasShifts, roundedFrom = 3 }: Units,
): (cell: Cell, row: number) => number | undefined {
  const parse = numberParser(column);
  const hasSeconds = column.unit === 'mm:ss';
  // A spreadsheet takes 2:30 for hours and minutes, whatever was meant.
  const isMistaken =
    hasSeconds &&
    column.table.rows.every((row) => {
      const cell = column.cell(row);
      return !isTime(cell) || Math.round(cell.days * DAY * 60) % 60 === 0;
    });
  return (cell, row) => {
    const inUnit = (amount: number | undefined, unit: number | undefined): number => {
      if (unit !== undefined && unit >= DAY && hasShifts && amount !== 0) {
        column.problem(
          row,
          'A time in days is unclear, since the calendar has shifts.',
          'Give it in hours or minutes of work.',
        );
      }
      return unrounded(amount ?? NaN, unit ?? NaN, roundedFrom);
    };
    // Workbooks hold times to the millisecond at best.
    if (isTime(cell)) return Math.round(cell.days * DAY * 600) / 600 / (isMistaken ? 60 : 1);
    if (typeof cell !== 'string' && typeof cell !== 'number') return undefined;
    const plain = typeof cell === 'number' ? cell : parse(cell, row);
    const shownUnit = column.labelled(row)?.after;
    if (plain !== undefined) return inUnit(plain, (shownUnit ? unitOf(shownUnit) : undefined) ?? at(row));

    const text = String(cell)
      .normalize('NFKC')
      .replace(/^P(?:(\d+D)T?|T)/, '$1');
    const clock = /^(-?)(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?(\s*h)?$/.exec(
      text.replace(/^(\d+)\s*h\s*([0-5]\d)$/i, '$1:$2 h'),
    );
    if (clock) {
      const minutes = 60 * Number(clock[2]) + Number(clock[3]) + Number(clock.at(4) ?? 0) / 60;
      return ((clock[1] ? -1 : 1) * minutes) / (hasSeconds && !clock.at(4) && !clock.at(5) ? 60 : 1);
    }
    const parts = [...text.replace(/^-/, '').matchAll(/(\d[\d.,]*)\s*(\p{L}+)\.?,?\s*/guy)];
    if (parts.length === 0 || parts.map(([whole]) => whole).join('') !== text.replace(/^-/, '')) return undefined;
    const minutes = parts.reduce((total, [, amount, unit]) => total + inUnit(parse(amount, row), unitOf(unit)), 0);
    return Number.isNaN(minutes) ? undefined : text.startsWith('-') ? -minutes : minutes;
  };
}

/** Hours to two decimals are taken as rounded only where all of them are multiples of five minutes: 0.17, 0.33, 0.5. */
function areFiveMinutes(column: Column): boolean {
  return column.table.rows.every((row) => {
    const hours = Number(column.peek(row).replace(',', '.'));
    return !(Math.abs(Math.round(hours * 12) / 12 - hours) > 0.005);
  });
}

/** An ERP that takes the hours booked from the hours planned gives less than nothing for a step that has overrun. */
function isOverrun(column: Column, row: number): boolean {
  const { table, role, heading } = column;
  const isLeft = role === 'remaining' || role === 'workLeft';
  if (!isLeft && role !== 'duration' && role !== 'runTotal') return false;
  const doubt = {
    level: heading.words.includes('') ? 'warn' : 'ask',
    place: column.place(row),
    message: `${quote(textOf(column.cell(row)))} is no duration, unless it is the time left on a step that has overrun.`,
    done: 'It counts as 0.',
    remedy: 'Write a time of 0 or more.',
  } as const;
  table.assume('overruns', { zero: 'a time below 0 counts as 0' }, isLeft ? undefined : doubt);
  table.findings.notes.add(`A step that has overrun, with less than 0 under ${quote(heading.text)}, counts as 0.`);
  return true;
}

/** Reads a column of durations. Undefined for a blank; a bad cell is reported and counts as 0. */
export function durationReader(column: Column | undefined, units: Units): (row: number) => number | undefined {
  if (!column) return () => undefined;
  // A time for one piece is multiplied, and so is any error in rounding it.
  const roundedFrom = column.role === 'run' ? 4 : column.unit === 'hours' && areFiveMinutes(column) ? 2 : 3;
  const parse = minutesParser(column, { ...units, roundedFrom });
  return (row) => {
    const cell = column.cell(row);
    if (cell === undefined) return undefined;
    // A date in this column is most often a number, such as 1.5, that the spreadsheet took for one.
    const minutes = isTime(cell) && (!cell.showsTime || cell.days > 10_000) ? undefined : parse(cell, row);
    if (minutes !== undefined && minutes >= 0 && minutes <= LIMITS.time) return minutes;
    if (minutes !== undefined && minutes < 0 && isOverrun(column, row)) return 0;
    column.reject(row, 'duration', 'Write a time of 0 or more, such as 90, 1.5 h, 1h 30m or 1:30.');
    return 0;
  };
}
