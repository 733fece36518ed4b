import { quote, suggestName } from '@shopcrew/primitives';
import { keyOf } from '@shopcrew/spreadsheet';
import { readMark } from '../cells/marks.ts';
import { listIn } from '../lists.ts';
import type { Tools } from '../machines/tools.ts';
import type { Table } from '../table/table.ts';

/** Returns the tools that a row's step holds. Undefined if the table has no such column. */
export function toolsReader(table: Table<'operations'>, tools: Tools): ((row: number) => string[]) | undefined {
  const columns = table.columns('tools');
  if (columns.length === 0) return undefined;
  const ids = [...tools.values()].map(({ id }) => id);
  const remedyFor = (name: string): string =>
    ids.length > 0 ? suggestName(name, ids) : 'List it in a sheet "Tools", with the columns Tool and Count.';
  return (row) =>
    columns.flatMap((column) =>
      listIn(column.text(row), (name) => tools.has(keyOf(name))).flatMap((name) => {
        const tool = tools.get(keyOf(name));
        if (!tool && readMark(name) !== false) column.problem(row, `${quote(name)} is no tool.`, () => remedyFor(name));
        return tool?.id ?? [];
      }),
    );
}
