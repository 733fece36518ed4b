// Times whose unit stands in a cell of their own row, which may also say what the time is for.
import { isRun, type Role } from '../fields/tables.ts';
import type { Run } from '../fields/work.ts';
import { asChoices } from '../lists.ts';
import type { Column } from '../table/table.ts';
import { durationReader, unitOfColumn } from './durations.ts';
import { MINUTES, type UnitName } from './units.ts';

export interface TimeUnit {
  unit: UnitName;
  basis?: Run;
}

const UNITS = ['seconds', 'minutes', 'hours', 'days'] as const;

const BASES: [Run | undefined, (unit: string) => string][] = [
  [undefined, (unit) => unit],
  ['run', (unit) => `${unit} per piece`],
  ['runTotal', (unit) => `${unit} in all`],
  ['runPerLot', (unit) => `${unit} per lot`],
  ['rate', (unit) => `pieces per ${unit.slice(0, -1)}`],
];

/** By the name that a mapping gives it: `hours`, `minutes per piece`, `hours in all`, `pieces per hour`. */
export const TIME_UNITS = new Map(
  BASES.flatMap(([basis, name]) => UNITS.map((unit): [string, TimeUnit] => [name(unit), { unit, basis }])),
);

const UNIT_WORDS = asChoices([...TIME_UNITS.keys()]);

/** Returns the unit that a row's own cell gives the times of `column`. */
export function rowUnitReader(column: Column | undefined): (row: number) => TimeUnit | undefined {
  if (!column) return () => undefined;
  const { table, role, heading } = column;
  const own = table.column(`${isRun(role) ? 'run' : String(role)}Unit` as Role);
  const isGap = role === 'wait' || role === 'move';
  const units = own ?? ((heading.unit ?? isGap) ? undefined : table.column('unit'));
  if (!units) return () => undefined;
  const meaningOf = units.meanings(UNIT_WORDS, table.guesses.timeUnit);
  return (row) => (units.text(row) === '' ? undefined : TIME_UNITS.get(meaningOf(units.text(row), row)));
}

/** Reads a column of durations, each in its row's unit or else the column's. */
export function timesReader(
  column: Column | undefined,
  hasShifts: boolean,
  unitOfRow = rowUnitReader(column),
): (row: number) => number | undefined {
  const usual = (column && unitOfColumn(column)) ?? 1;
  const at = (row: number): number => {
    const own = unitOfRow(row);
    return own ? MINUTES[own.unit] : usual;
  };
  return durationReader(column, { at, hasShifts });
}
