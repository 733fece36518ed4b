// A table's cells with their styles, and the widths of its columns.
import { DAY } from '@shopcrew/core-model/time';
import { largest, range, smallest } from '@shopcrew/primitives';
import type { Cell, CellObject } from 'write-excel-file/universal';
import type { OutputCell, OutputSheet } from './output-sheet.ts';
import { sectionStarts } from './print-setup.ts';
import { BOLD, LINE } from './font.ts';

export interface Layout {
  data: Cell[][];
  widths: number[];
}

/** A date is never bare, since it needs a format. */
type StyledCell = CellObject | string | number | null;

/** A column is as wide as its longest text, up to `widest` characters or, if it is the last, `widestLast`. It has a margin. */
interface Style {
  dateFormat: string;
  widest: number;
  widestLast: number;
  margin: number;
}

const USUAL: Style = { dateFormat: 'ddd yyyy-mm-dd hh:mm', widest: 50, widestLast: 50, margin: 3 };
const COMPACT: Style = { dateFormat: 'ddd dd mmm hh:mm', widest: 25, widestLast: 38, margin: 1.5 };
/** Dates that lie further apart keep their year. */
const WITHOUT_YEAR = 180 * DAY;
const NUMBER_WIDTH = 7;
/** A width is counted in digits, and so many letters fit in one. */
const LETTERS = 1.1;
/** Excel refuses a longer text. */
const LONGEST_TEXT = 32_767;
const MOST_LINES = 8;

function styleOf({ rows, isCompact }: OutputSheet): Style {
  if (!isCompact) return USUAL;
  const moments: number[] = [];
  for (const row of rows) {
    for (const cell of row) if (typeof cell === 'object' && cell && 'moment' in cell) moments.push(cell.moment);
  }
  return largest(moments) - smallest(moments) > WITHOUT_YEAR ? { ...COMPACT, dateFormat: USUAL.dateFormat } : COMPACT;
}

/** Wrapped text does not make its own row taller in every program. */
function wrapped(text: string, width: number): { value: string; wrap: true; height: number } {
  let lines = 1;
  let used = -1;
  for (const { length } of text.split(' ')) {
    if (used > 0 && used + 1 + length > width) [lines, used] = [lines + 1, -1];
    used += 1 + length;
    for (; used > width; used -= width) lines++;
  }
  return { value: text.slice(0, LONGEST_TEXT), wrap: true, height: LINE * Math.min(lines, MOST_LINES) };
}

/** No format can show 24:00, so that is the day's last second under a format that says so. */
function dateCell(moment: number, isEnd: boolean, format: string): CellObject {
  return isEnd && moment % DAY === 0
    ? { value: new Date(moment * 60_000 - 1000), format: format.replace('hh:mm', '"24:00"'), align: 'left' }
    : { value: new Date(moment * 60_000), format, align: 'left' };
}

function toCell(cell: OutputCell, dateFormat: string, widest: number): StyledCell {
  if (typeof cell === 'string') return cell.length > widest * LETTERS ? wrapped(cell, widest * LETTERS) : cell;
  if (cell === null || typeof cell === 'number') return cell;
  if ('share' in cell) return { value: cell.share, format: '0%_)_)' };
  // A format that looks like a time cannot show a negative one, so lengths are in hours.
  return 'moment' in cell
    ? dateCell(cell.moment, cell.isEnd ?? false, dateFormat)
    : { value: cell.minutes / 60, format: '0.00_)_)' };
}

function widthOf(cell: OutputCell | undefined, { dateFormat }: Style): number {
  if (typeof cell !== 'object') return String(cell ?? '').length;
  if (cell === null) return 0;
  return 'moment' in cell ? dateFormat.length : NUMBER_WIDTH;
}

function isNumber(cell: OutputCell | undefined): boolean {
  return typeof cell === 'number' || (typeof cell === 'object' && cell !== null && !('moment' in cell));
}

/** The first row of a section has a rule above it, and its name in bold. */
function opening(row: StyledCell[], columns: number): CellObject[] {
  return range(columns).map((i) => {
    const cell = row.at(i) ?? {};
    const whole = typeof cell === 'object' ? cell : { value: cell };
    return { ...whole, topBorderStyle: 'medium', ...(i === 0 && BOLD) };
  });
}

export function tableLayout(head: string[], sheet: OutputSheet): Layout {
  const { rows, isCompact } = sheet;
  const style = styleOf(sheet);
  const widest = head.map((_, i) => (i + 1 < head.length ? style.widest : style.widestLast));
  const widths = head.map((title, i) => {
    const heading = isCompact
      ? largest([title.length / 2, ...title.split(' ').map(({ length }) => length)])
      : title.length;
    // An empty table is there to be filled in, perhaps with dates.
    const lengths = rows.length > 0 ? rows.map((row) => widthOf(row.at(i), style)) : [style.dateFormat.length];
    const longest = Math.min(widest[i], largest(lengths));
    return Math.max(longest, Math.min(USUAL.widest, Math.ceil(heading)));
  });
  const header = head.map((value, i): Cell => ({
    ...(value.length > widths[i] + 1 ? wrapped(value, widths[i] + 1) : { value }),
    ...BOLD,
    backgroundColor: '#E3E9F0',
    align: isNumber(rows.find((row) => (row.at(i) ?? null) !== null)?.[i]) ? 'right' : 'left',
  }));
  const body = rows.map((row) =>
    row.map((cell, i) => toCell(cell, style.dateFormat, widest.at(i) ?? style.widestLast)),
  );
  for (const first of sectionStarts(sheet)) body[first] = opening(body[first], head.length);
  return { data: [header, ...body], widths: widths.map((width) => width + style.margin) };
}
