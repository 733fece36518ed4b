// The parser of each type of value that needs no more than its own cells.
import { sum } from '@shopcrew/primitives';
import { wholeMinutes } from '@shopcrew/spreadsheet';
import type { FieldSpec, ParsedType } from '../fields/field.ts';
import { type Role, TABLES } from '../fields/tables.ts';
import type { Column, Table } from '../table/table.ts';
import { timesReader } from './row-units.ts';

type Parser<T> = (columns: Column[], hasShifts: boolean) => (row: number) => T | undefined;

/** The sum of a row's columns, in whole minutes. Undefined if it is 0. */
function total(columns: Column[], hasShifts: boolean): (row: number) => number | undefined {
  const readers = columns.map((column) => {
    const read = timesReader(column, hasShifts);
    return (row: number) => (/^[-–—]$/.test(column.peek(row)) ? 0 : (read(row) ?? 0));
  });
  return (row) => (readers.length > 0 && wholeMinutes(sum(readers.map((read) => read(row))))) || undefined;
}

export const PARSERS = {
  name: (columns) => (row) => columns.map((column) => column.text(row)).find(Boolean),
  shopTime: total,
  wallTime: (columns) => total(columns, false),
} satisfies Record<ParsedType, Parser<unknown>>;

/** Returns a function that keeps a row's value of each stored field in `target`, in the order in which they are written. */
export function storedReader(table: Table, hasShifts = false): (row: number, target: object) => void {
  const position = ({ written }: FieldSpec): number => written?.[0][0] ?? 0;
  const readers = Object.entries(TABLES[table.layout.kind].fields)
    .filter(([role, { isStored }]) => isStored && table.column(role as Role))
    .sort(([, a], [, b]) => position(a) - position(b))
    .map(([role, { type }]) => ({ role, read: PARSERS[type as ParsedType](table.columns(role as Role), hasShifts) }));
  return (row, target) => {
    for (const { role, read } of readers) {
      const value = read(row);
      if (value !== undefined) (target as Record<string, unknown>)[role] = value;
    }
  };
}
