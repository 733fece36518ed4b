// The tools table: a row for each fixture, mould or crane that steps share.
import { LIMITS, type Tool } from '@shopcrew/core-model';
import { quote } from '@shopcrew/primitives';
import { keyOf } from '@shopcrew/spreadsheet';
import { amountReader } from '../cells/numbers.ts';
import type { Table } from '../table/table.ts';

/** By the key of a name. */
export type Tools = Map<string, Tool>;

export function readTools(tables: Table<'tools'>[]): Tools {
  const tools: Tools = new Map();
  for (const table of tables) {
    const name = table.column('tool');
    const column = table.column('count');
    const readCount = amountReader(column, 'number of tools', LIMITS.tools, true);
    for (const row of table.rows) {
      const id = name?.text(row) ?? '';
      const count = readCount(row);
      if (id === '') name?.reject(row, 'tool', 'Fill it in, or remove the row.');
      if (tools.has(keyOf(id))) name?.problem(row, `${quote(id)} is listed twice.`, 'List it once, with its count.');
      if (count === 0) column?.problem(row, 'A count of 0 is too small.', 'Write 1 or more, or remove the tool.');
      tools.set(keyOf(id), { id, ...(count !== undefined && { count }) });
    }
  }
  return tools;
}
