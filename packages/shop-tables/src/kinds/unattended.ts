// The part of a step that needs no person. It comes last: the setup and the attended share of the run go before it.
import { optionName, quote } from '@shopcrew/primitives';
import { durationReader, unitOfColumn } from '../cells/durations.ts';
import { readFlag } from '../cells/marks.ts';
import { percentReader } from '../cells/percentages.ts';
import { rowUnitReader } from '../cells/row-units.ts';
import { MINUTES } from '../cells/units.ts';
import { basisOf } from '../headings/phrases.ts';
import type { Column, Table } from '../table/table.ts';
import type { StepTime } from './step-times.ts';

/** In minutes. `extra` is how much of it the step's time did not include. */
export interface Unattended {
  minutes: number;
  extra: number;
}

/** Undefined for a blank. */
type Reader = (row: number, time: StepTime, quantity: () => number) => Unattended | undefined;

const BASES = { piece: 'a time for one piece', order: 'a time for the whole order' };
const PARTS = { part: "a part of the step's time", extra: "it comes on top of the step's time" };
const SLACK = 1e-6;

function shareReader(column: Column): Reader {
  const readPercent = percentReader(column, 100);
  const readSet = (row: number): number | undefined => {
    const text = column.text(row);
    const isSet = text === '' || readFlag(text);
    if (isSet === undefined) column.reject(row, 'mark', 'Write yes or no.');
    return text === '' || isSet === undefined ? undefined : 100 * Number(isSet);
  };
  const read = column.unit === 'marks' ? readSet : readPercent;
  return (row, { minutes, setup = 0 }) => {
    const percent = read(row);
    if (percent === undefined) return undefined;
    return { minutes: ((minutes - setup) * (column.role === 'attended' ? 100 - percent : percent)) / 100, extra: 0 };
  };
}

function minutesReader(
  table: Table<'operations'>,
  column: Column,
  hasShifts: boolean,
): (row: number) => number | undefined {
  const unitOfRow = rowUnitReader(table, column, column === table.run ? 'runUnit' : 'unit');
  const at = (row: number): number => {
    const own = unitOfRow(row);
    return own ? MINUTES[own.unit] : (unitOfColumn(column) ?? 1);
  };
  return durationReader(column, { at, hasShifts });
}

/** Beside a run time for one piece, a time that is never longer is most likely for one piece too. */
function basisReader(
  table: Table<'operations'>,
  column: Column,
  hasShifts: boolean,
): (row: number) => keyof typeof BASES {
  const stated = basisOf(column.heading);
  const { run } = table;
  const [read, readRun] = [column, run ?? column].map((each) => minutesReader(table, each, hasShifts));
  const mayBeEach =
    !stated && run?.role === 'run' && table.rows.every((row) => (read(row) ?? 0) <= (readRun(row) ?? Infinity));
  return (row) =>
    table.rule(
      'unattendedFor',
      BASES,
      stated === 'run' || mayBeEach ? 'piece' : 'order',
      mayBeEach
        ? {
            level: 'warn',
            place: column.place(row),
            message: `${quote(column.heading.name)} could be for one piece, or for the whole order.`,
            done: 'It was multiplied by the quantity, like the run time.',
          }
        : undefined,
    );
}

function timeReader(table: Table<'operations'>, column: Column, hasShifts: boolean): Reader {
  const read = minutesReader(table, column, hasShifts);
  const basisAt = basisReader(table, column, hasShifts);
  const main = table.column('duration') ?? table.run;
  const name = quote(column.heading.name);
  const isBeside = /^auto/.test(column.heading.phrase) || /attended|manual|labou?r/.test(main?.heading.phrase ?? '');
  const isExtra = (row: number): boolean => {
    const doubt = {
      level: 'warn',
      place: column.place(row),
      message: `${name} may or may not be included in ${quote(main?.heading.name ?? '')}.`,
      done: 'It was added.',
    } as const;
    return table.rule('unattendedIs', PARTS, isBeside ? 'extra' : 'part', isBeside ? doubt : undefined) === 'extra';
  };
  return (row, { minutes: whole, setup = 0, share = 1 }, quantity) => {
    const given = read(row);
    if (given === undefined) return undefined;
    const pieces = given > 0 && !table.context.isOwn ? quantity() : 1;
    const minutes = given * share * (pieces !== 1 && basisAt(row) === 'piece' ? pieces : 1);
    if (column.role === 'attended') return { minutes: Math.max(0, whole - setup - minutes), extra: 0 };
    if (given > 0 && isExtra(row)) return { minutes, extra: minutes };
    if (minutes > whole + SLACK) {
      const id = table.layout.decisions.idOf(['rules', 'unattendedIs']);
      column.problem(
        row,
        "The unattended time is more than the step's whole time.",
        `It is a part of that: correct one of them. If it comes on top, give ${optionName('answers', { [id]: 'extra' })}.`,
      );
    }
    return { minutes, extra: 0 };
  };
}

/** Undefined if the table has no such column. */
export function unattendedReader(table: Table<'operations'>, hasShifts: boolean): Reader | undefined {
  const readers = [...table.columns('unattended'), ...table.columns('attended')].map((column) =>
    column.unit === 'percent' || column.unit === 'marks' ? shareReader(column) : timeReader(table, column, hasShifts),
  );
  if (readers.length === 0) return undefined;
  return (row, time, quantity) => {
    const all = readers.flatMap((read) => read(row, time, quantity) ?? []);
    return all.find(({ minutes }) => minutes > 0);
  };
}
