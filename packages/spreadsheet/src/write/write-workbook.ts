import { largest, range } from '@shopcrew/primitives';
import writeXlsxFile, { type Cell } from 'write-excel-file/universal';
import type { OutputCell, OutputSheet } from './output-sheet.ts';
import { printSetup, sectionStarts } from './print-setup.ts';

/** A column is as wide as its longest text, up to `widest` characters, and has a margin. */
const USUAL = { dateFormat: 'ddd yyyy-mm-dd hh:mm', widest: 50, margin: 3 };
const COMPACT = { dateFormat: 'ddd dd mmm hh:mm', widest: 34, margin: 1.5 };
type Style = typeof USUAL;

const BOLD = { fontWeight: 'bold', fontFamily: 'Calibri', fontSize: 12 } as const;
/** Excel refuses a longer text. */
const LONGEST_TEXT = 32_767;
/** Of a page of sentences: its columns in characters, and a line in points. */
const PAGE = { label: 18, text: 100, line: 16 };

function toCell(cell: OutputCell, { dateFormat, widest }: Style): Cell {
  if (typeof cell === 'string') return cell.length > widest ? { value: cell.slice(0, LONGEST_TEXT), wrap: true } : cell;
  if (cell === null || typeof cell === 'number') return cell;
  if ('share' in cell) return { value: cell.share, format: '0%_)_)' };
  // A format that looks like a time cannot show a negative one, so lengths are in hours.
  return 'moment' in cell
    ? { value: new Date(cell.moment * 60_000), format: dateFormat, align: 'left' }
    : { value: cell.minutes / 60, format: '0.00_)_)' };
}

function widthOf(cell: OutputCell | undefined, { dateFormat }: Style): number {
  return typeof cell === 'object' ? (cell && 'moment' in cell ? dateFormat.length : 6) : String(cell ?? '').length;
}

function isNumber(cell: OutputCell | undefined): boolean {
  return typeof cell === 'number' || (typeof cell === 'object' && cell !== null && !('moment' in cell));
}

/** The first row of a section has a rule above it, and its name in bold. */
function opening(row: Cell[], columns: number): Cell[] {
  return range(columns).map((i) => {
    const cell = row.at(i) ?? {};
    const whole = typeof cell === 'object' && !(cell instanceof Date) ? cell : { value: cell };
    return { ...whole, topBorderStyle: 'thin', ...(i === 0 && BOLD) };
  });
}

function tableOf(head: string[], sheet: OutputSheet): { data: Cell[][]; widths: number[] } {
  const { rows, isCompact } = sheet;
  const style = isCompact ? COMPACT : USUAL;
  const header = head.map((value, i): Cell => ({
    value,
    ...BOLD,
    backgroundColor: '#E3E9F0',
    align: isNumber(rows.find((row) => (row.at(i) ?? null) !== null)?.[i]) ? 'right' : 'left',
  }));
  const body = rows.map((row) => row.map((cell) => toCell(cell, style)));
  for (const first of sectionStarts(sheet)) body[first] = opening(body[first], head.length);
  const longest = (i: number): number => Math.min(style.widest, largest(rows.map((row) => widthOf(row.at(i), style))));
  return {
    data: [header, ...body],
    widths: head.map((title, i) => style.margin + Math.max(Math.min(USUAL.widest, title.length), longest(i))),
  };
}

/** Rows of a label and a sentence. Wrapped text does not make its own row taller in every program. */
function pageOf(rows: OutputCell[][]): { data: Cell[][]; widths: number[] } {
  const data = rows.map((row) =>
    row.map((cell, i): Cell => {
      const value = typeof cell === 'string' ? cell : '';
      return {
        value,
        wrap: true,
        alignVertical: 'top',
        height: PAGE.line * (0.5 + Math.ceil(value.length / PAGE.text)),
        ...(i === 0 && BOLD),
      };
    }),
  );
  return { data, widths: [PAGE.label, PAGE.text] };
}

export async function writeWorkbook(sheets: OutputSheet[]): Promise<Uint8Array> {
  const laidOut = sheets.map((sheet) => {
    const { name, head, rows } = sheet;
    const { data, widths } = head ? tableOf(head, sheet) : pageOf(rows);
    return {
      sheet: name,
      data,
      columns: widths.map((width) => ({ width })),
      stickyRowsCount: head && 1,
      orientation: 'landscape' as const,
    };
  });
  return new Uint8Array(
    await (await writeXlsxFile(laidOut, { features: [printSetup(sheets)] }).toBlob()).arrayBuffer(),
  );
}
