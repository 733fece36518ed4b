// A CSV file has no cells, only separators, so one too many or too few shifts a row without any other sign.
import { count, quote } from '@shopcrew/primitives';
import { textOf } from '@shopcrew/spreadsheet';
import { isRun } from '../fields/tables.ts';
import type { Table } from './table.ts';

function refuseLongRows(table: Table, separator: string): void {
  const { sheet, headings } = table.layout;
  for (const row of table.rows) {
    const cells = sheet.rows[row] ?? [];
    const extra =
      cells.length > headings.length ? cells.slice(headings.length).find((cell) => textOf(cell) !== '') : undefined;
    if (extra === undefined) continue;
    const remedy = `Put quotes round any value that holds a ${quote(separator)}, or add a heading.`;
    table.findings.problem(
      table.place(row),
      `${quote(textOf(extra))} lies beyond the last heading.`,
      remedy,
      sheet.place,
    );
  }
}

/** People who type a file leave off the blanks at the end of a row. A program does not, so there a short row is damage. */
function alertShortRows(table: Table): void {
  const { sheet, headings, roles, kind, decisions } = table.layout;
  const width = headings.findLastIndex(({ text }) => text !== '') + 1;
  const lengthOf = (row: number): number => sheet.rows[row]?.length ?? 0;
  const short = table.rows.filter((row) => lengthOf(row) < width && lengthOf(row) > 1);
  if (short.length === 0 || (kind !== 'operations' && kind !== 'jobs')) return;
  const full = table.rows.filter((row) => lengthOf(row) >= width);
  const lacksAmount = (row: number): boolean =>
    roles
      .slice(lengthOf(row))
      .some((role) => isRun(role) || role === 'duration' || role === 'setup' || role === 'quantity');
  const isByProgram = short.length <= full.length / 5 || full.some((row) => sheet.rows[row]?.[width - 1] === '');
  const suspect = isByProgram ? short : short.filter(lacksAmount);
  if (suspect.length === 0) return;
  const more =
    suspect.length > 1 ? ` So ${suspect.length > 2 ? 'are' : 'is'} ${count(suspect.length - 1, 'other row')}.` : '';
  decisions.alert('shortRows', {
    place: table.place(suspect[0]),
    message: `The row is short: it has ${count(lengthOf(suspect[0]), 'field')} for ${width} headings.${more}`,
    done: 'The last fields were taken as blank.',
    remedy: 'If a value is missing or the file is cut short, mend it or export it again.',
  });
}

/** A lone quote, such as a ditto mark, runs on to the next one. The value then holds as many separators as whole rows do. */
function checkSwallowedRows(table: Table, separator: string): void {
  const { sheet, headings, decisions } = table.layout;
  for (const row of headings.length < 3 ? [] : table.rows) {
    for (const cell of sheet.rows[row] ?? []) {
      if (typeof cell !== 'string' || !cell.includes('\n')) continue;
      const lines = cell.split('\n').length - 1;
      if (cell.split(separator).length - 1 !== lines * (headings.length - 1)) continue;
      const message = `A value in quotes runs over ${count(lines, 'more line')}, and seems to swallow ${lines === 1 ? 'a whole row' : 'whole rows'}.`;
      const remedy = 'A lone " opens a value. Write it as """", or put the value that it stands for.';
      if (cell.startsWith('\n') || cell.startsWith(separator)) {
        table.findings.problem(table.place(row), message, remedy, sheet.place);
      } else {
        decisions.alert('swallowedRows', {
          place: table.place(row),
          message,
          done: 'It was read as one value.',
          remedy,
        });
      }
    }
  }
}

export function checkCsvRows(table: Table): void {
  const { separator } = table.layout.sheet;
  if (separator === undefined) return;
  refuseLongRows(table, separator);
  alertShortRows(table);
  checkSwallowedRows(table, separator);
}
