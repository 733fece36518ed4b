import type { Column } from '../table/table.ts';
import { amountReader } from './numbers.ts';

/**
 * Reads a column of percentages up to `most`. A workbook stores 80% as 0.8, so where no bare number is above a hundredth of
 * `most`, they are all shares of 1.
 */
export function percentReader(column: Column | undefined, most: number): (row: number) => number | undefined {
  const read = amountReader(column, 'percentage', most, false);
  const isBare = (row: number): boolean => column?.peek(row).endsWith('%') === false;
  const areShares = column?.table.rows.every(
    (row) => !isBare(row) || !(Number(column.peek(row).replace(',', '.')) > most / 100),
  );
  return (row) => {
    const value = read(row);
    return value !== undefined && areShares && isBare(row) ? Math.round(value * 1e6) / 1e4 : value;
  };
}

/** In percent: the fastest that a machine or a person is taken to be. */
const FASTEST = 500;

/** Reads a column of speeds, where 0 and a blank say nothing. */
export function speedReader(columns: Column[]): (row: number) => number | undefined {
  const readers = columns.map((column) => percentReader(column, FASTEST));
  return (row) => readers.map((read) => read(row)).find(Boolean);
}
