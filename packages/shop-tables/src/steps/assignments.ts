// A table that gives each step's machines apart from the operations, with a row for each step and machine.
import { keyOf } from '@shopcrew/spreadsheet';
import { addTo } from '../lists.ts';
import type { Column, Table } from '../table/table.ts';

export interface Assignment {
  column: Column;
  row: number;
}

/** Returns the rows that name the machines of a row of the operations. */
export function assignmentFinder(
  tables: Table<'assignments'>[],
  operations: Table<'operations'>,
): (row: number) => Assignment[] {
  const found = new Map<string, Assignment[]>();
  const keyIn = (row: number, ...columns: (Column | undefined)[]): string =>
    columns.map((column) => keyOf(column?.peek(row) ?? '')).join('\n');
  const owner = (['job', 'part'] as const).find(
    (role) => operations.column(role) && tables.every((table) => table.column(role)),
  );
  for (const table of tables) {
    const column = table.column('machine');
    for (const row of table.rows) {
      const key = keyIn(row, table.column('name'), owner && table.column(owner));
      if (column?.text(row)) addTo(found, key, { column, row });
    }
  }
  const names = operations.columns('name', 'step');
  return (row) =>
    names.map((name) => found.get(keyIn(row, name, owner && operations.column(owner)))).find(Boolean) ?? [];
}
