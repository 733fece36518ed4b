// Lays a table out by its columns, of which the optional ones appear only if they hold something.
import { largest, range } from '@shopcrew/primitives';
import type { OutputCell, OutputSheet } from '@shopcrew/spreadsheet/write';

/** `always` is in every workbook, `usual` in the template even if it is blank, and `rare` only if it is not. */
type Presence = 'always' | 'usual' | 'rare';

export type Column<Row> = [heading: string, presence: Presence, cell: (row: Row) => OutputCell | undefined];

export function sheetOf<Row>(name: string, rows: Row[], columns: Column<Row>[], isTemplate: boolean): OutputSheet {
  const kept = columns.filter(
    ([, presence, cell]) =>
      presence === 'always' || (presence === 'usual' && isTemplate) || rows.some((row) => (cell(row) ?? null) !== null),
  );
  return {
    name,
    head: kept.map(([heading]) => heading),
    rows: rows.map((row) => kept.map(([, , cell]) => cell(row) ?? null)),
  };
}

/** A list is one cell, unless a name in it could be taken for several. Then each name has a column. */
export function listColumns<Row>(
  heading: string,
  presence: Presence,
  rows: Row[],
  namesOf: (row: Row) => string[] | undefined,
): Column<Row>[] {
  const cellsOf = (row: Row): string[] => {
    const names = [...new Set(namesOf(row))];
    const isJoined = names.length > 0 && names.every((name) => !/[,;|/\n]/.test(name));
    return isJoined ? [names.join('; ')] : names;
  };
  const width = Math.max(1, largest(rows.map((row) => cellsOf(row).length)));
  return range(width).map((i) => [heading, presence, (row) => cellsOf(row).at(i)]);
}

export function timeHeading(heading: string, isInMinutes: boolean): string {
  return isInMinutes ? `${heading} (min)` : heading;
}
