// The part of a step that needs no person. It comes last: the setup and the attended share of the run go before it.
import { optionName } from '@shopcrew/primitives';
import { readFlag } from '../cells/marks.ts';
import { percentReader } from '../cells/numbers.ts';
import { timesReader } from '../cells/row-units.ts';
import type { Column, Table } from '../table/table.ts';
import { shown, type StepTime, type StepTimes } from './step-times.ts';

/** In minutes. `extra` is how much of it the step's time did not include. */
interface Unattended {
  minutes: number;
  extra: number;
}

/** Undefined for a blank. */
type PartReader = (row: number, time: StepTime, quantity: () => number) => Unattended | undefined;

const BASES = { piece: 'a time for one piece', order: 'a time for the whole order' };
const PARTS = { part: "a part of the step's time", extra: "it comes on top of the step's time" };
const SLACK = 1e-6;

function shareReader(column: Column): PartReader {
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

function timeReader(column: Column, hasShifts: boolean): PartReader {
  const { table } = column;
  const { guesses, run } = table;
  const read = timesReader(column, hasShifts);
  const readRun = timesReader(run, hasShifts);
  const basis = guesses.unattendedFor(column, () =>
    table.rows.every((row) => (read(row) ?? 0) <= (readRun(row) ?? Infinity)),
  );
  const part = guesses.unattendedIs(column);
  return (row, { minutes: whole, setup = 0, share = 1 }, quantity) => {
    const given = read(row);
    if (given === undefined) return undefined;
    const pieces = given > 0 ? quantity() : 1;
    const minutes =
      given * share * (pieces !== 1 && column.rule('unattendedFor', BASES, row, basis) === 'piece' ? pieces : 1);
    if (column.role === 'attended') return { minutes: Math.max(0, whole - setup - minutes), extra: 0 };
    if (given > 0 && column.rule('unattendedIs', PARTS, row, part) === 'extra') return { minutes, extra: minutes };
    if (minutes > whole + SLACK) {
      const answer = optionName('answers', { [table.layout.decisions.idOf(['rules', 'unattendedIs'])]: 'extra' });
      const remedy = `It is a part of that: correct one of them. If it comes on top, give ${answer}.`;
      column.problem(row, "The unattended time is more than the step's whole time.", remedy);
    }
    return { minutes, extra: 0 };
  };
}

/** Returns a step's time with its unattended part, if it has one. Undefined if the table has no such column. */
export function unattendedReader(
  table: Table<'operations'>,
  times: StepTimes,
  hasShifts: boolean,
): ((time: StepTime, ...step: Parameters<StepTimes['whole']>) => StepTime | undefined) | undefined {
  const readers = [...table.columns('unattended'), ...table.columns('attended')].map((column) =>
    column.unit === 'percent' || column.unit === 'marks' ? shareReader(column) : timeReader(column, hasShifts),
  );
  if (readers.length === 0) return undefined;
  return (time, row, order, quantityOf, isRunning) => {
    // The unattended part comes last, so it is the last to shrink as the step goes on.
    const whole = time.isLeft && times.hasTime(row) ? times.whole(row, order, quantityOf, isRunning) : undefined;
    const parts = readers.flatMap((read) => read(row, whole ?? time, () => quantityOf(row) ?? 1) ?? []);
    const part = parts.find(({ minutes }) => minutes > 0);
    if (!part) return undefined;
    const minutes = time.minutes + (time.isLeft ? 0 : part.extra);
    const unattended = Math.min(minutes, part.minutes);
    const words = minutes > time.minutes ? ` + ${shown(unattended)} min` : `, the last ${shown(unattended)} min`;
    return { ...time, minutes, unattended, working: () => `${time.working()}${words} unattended` };
  };
}
