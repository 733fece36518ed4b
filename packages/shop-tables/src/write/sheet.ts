// Lays a table out by the descriptions of its fields.
import { largest, range } from '@shopcrew/primitives';
import type { OutputCell, OutputSheet } from '@shopcrew/spreadsheet/write';
import type { TableSpec, ValueType, Written } from '../fields/field.ts';
import { type Kind, TABLES } from '../fields/tables.ts';

export interface Style {
  /** The usual columns appear even where they are blank. */
  isTemplate: boolean;
  /** The headings of times say so. */
  isInMinutes: boolean;
  /** Fields whose columns appear whatever they hold. */
  always?: string[];
}

/** The unit or form in which each type of value is written. */
const WRITTEN_AS: Partial<Record<ValueType, string>> = {
  work: 'minutes',
  shopTime: 'minutes',
  wallTime: 'minutes',
  timeOrShare: 'minutes',
  markOrLead: 'marks',
  urgency: 'weights',
  links: 'before',
  lastDay: 'until',
};
const IN_MINUTES = ' (min)';

function columnsOf<Row>({
  fields,
}: TableSpec<Row>): { role: string; unit: string | undefined; column: Written<Row> }[] {
  return Object.entries(fields)
    .flatMap(([role, { type, written = [] }]) =>
      written.map((column) => ({ role, unit: type && WRITTEN_AS[type], column })),
    )
    .sort((a, b) => a.column[0] - b.column[0]);
}

/** What a heading means in the workbooks that we write. */
export function writtenColumn(kind: Kind, heading: string): { role: string; unit: string | undefined } | undefined {
  return columnsOf(TABLES[kind]).find(({ column }) => column[1] === heading.replace(IN_MINUTES, ''));
}

/** A list is one cell, unless a name in it could be taken for several. Then each name has a column. */
function listCells(list: string[]): string[] {
  const names = [...new Set(list)];
  return names.length > 0 && names.every((name) => !/[,;|/\n]/.test(name)) ? [names.join('; ')] : names;
}

export function sheetOf<Row>(
  table: TableSpec<Row>,
  rows: NoInfer<Row>[],
  style: Style,
): OutputSheet & { head: string[] } {
  const head: string[] = [];
  const columns: OutputCell[][] = [];
  for (const { role, unit, column } of columnsOf(table)) {
    const [, heading, shown, cellOf] = column;
    const cells = rows.map(cellOf).map((cell) => (Array.isArray(cell) ? listCells(cell) : (cell ?? null)));
    const width = largest(cells.map((cell) => (Array.isArray(cell) ? cell.length : Number(cell !== null))));
    const isAlways = shown === 'always' || (shown === 'usual' && style.isTemplate) || style.always?.includes(role);
    for (const i of range(Math.max(width, isAlways ? 1 : 0))) {
      head.push(unit === 'minutes' && style.isInMinutes ? heading + IN_MINUTES : heading);
      columns.push(cells.map((cell) => (Array.isArray(cell) ? (cell[i] ?? null) : cell)));
    }
  }
  return { name: table.sheet ?? '', head, rows: rows.map((_, row) => columns.map((cells) => cells[row])) };
}
