import { quote } from '@shopcrew/primitives';
import type { Column, Table } from '../table/table.ts';
import { TIME_UNITS, type TimeUnit, timeUnitNamed } from '../words/time-units.ts';

const UNIT_WORDS = Object.fromEntries([...TIME_UNITS.keys()].map((name) => [name, '']));

/** Returns the unit that a row's own cell gives the times of `column`. */
export function rowUnitReader(
  table: Table<'operations'>,
  column: Column | undefined,
  own: 'setupUnit' | 'runUnit' | 'waitUnit' | 'moveUnit' | 'unit',
): (row: number) => TimeUnit | undefined {
  const general =
    (column?.heading.unit ?? (own === 'waitUnit' || own === 'moveUnit')) ? undefined : table.column('unit');
  const units = (own === 'unit' ? undefined : table.column(own)) ?? general;
  if (!column || !units) return () => undefined;
  const meaningOf = units.meanings(UNIT_WORDS, (word) => {
    const guess = timeUnitNamed(word);
    const among = ['hours', 'seconds', 'minutes per piece', 'hours per piece', 'pieces per hour', 'hours in all'];
    return guess
      ? { guess }
      : { guess: 'minutes', doubt: { level: 'ask', message: `${quote(word)} is no unit that Shopcrew knows.`, among } };
  });
  return (row) => (units.text(row) === '' ? undefined : TIME_UNITS.get(meaningOf(units.text(row), row)));
}
