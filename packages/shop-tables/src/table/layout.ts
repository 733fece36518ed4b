import { type Cell, columnLetters, type Sheet, textOf } from '@shopcrew/spreadsheet';
import type { Kind, Role } from '../fields/tables.ts';
import type { Decisions } from '../mapping/decisions.ts';
import type { Heading } from './heading.ts';

/** Where a sheet's table begins. */
export interface Header {
  sheet: Sheet;
  /** The sheet's rows are the file's columns. */
  isTurned: boolean;
  /** The header's last row. */
  row: number;
  headings: Heading[];
}

/** A table with all its columns decided. */
export interface Layout extends Header {
  kind: Kind;
  roles: (Role | undefined)[];
  /** By column. */
  units: Map<number, string>;
  decisions: Decisions;
  /** A profile knows it. */
  hasProfile: boolean;
  /** A table of skills that gives only the shifts of people whom another lists. */
  isRoster: boolean;
}

function line(index: number, isColumn: boolean): string {
  return isColumn ? `column ${columnLetters(index)}` : `row ${index + 1}`;
}

export function placeOfRow({ sheet, isTurned }: Header, row: number): string {
  return `${sheet.place}, ${line(row, isTurned)}`;
}

/** With a `row`, of one cell. */
export function placeOfColumn(header: Header, column: number, row?: number): string {
  const { text } = header.headings[column];
  const where = row === undefined ? header.sheet.place : placeOfRow(header, row);
  return `${where}, ${line(column, !header.isTurned)}${text === '' ? '' : ` (${text})`}`;
}

/** The rows below the header that hold something, other than the header again. */
export function dataRows(
  { sheet, row: headerRow, headings }: Header,
  roles: (Role | undefined)[],
  most = Infinity,
): number[] {
  const known = roles.flatMap((role, i) => (role && role !== 'ignore' && headings[i].text !== '' ? [i] : []));
  const repeatsHeader = (cells: Cell[]): boolean =>
    known.length > 0 && known.every((i) => textOf(cells[i]) === headings[i].text);
  const rows: number[] = [];
  for (let row = headerRow + 1; row < sheet.rows.length && rows.length < most; row++) {
    const cells = sheet.rows[row];
    if (cells?.some((cell) => textOf(cell) !== '') && !repeatsHeader(cells)) rows.push(row);
  }
  return rows;
}
