import { formatMoment } from '@shopcrew/core-model/time';

/** A number that a workbook shows as a date, a time or a duration. */
export interface TimeCell {
  /** The number as stored, which is a duration or a time of day in days. */
  days: number;
  /** The same as a moment on the wall clock, in whichever date system the workbook has. */
  moment: number;
  showsDate: boolean;
  showsTime: boolean;
}

/** A number whose format adds words to it, as in WO-0017 or 1.5 h. */
export interface LabelledCell {
  number: number;
  /** All that is shown, and the words after the number, which may be its unit. */
  text: string;
  after: string;
}

/** A formula that failed, or whose result was not saved. */
export interface ErrorCell {
  error: string;
}

export type Cell = string | number | boolean | TimeCell | LabelledCell | ErrorCell | undefined;

/** A CSV file, or one sheet of a workbook. */
export interface Sheet {
  /** For messages: the file, and the sheet if any. */
  place: string;
  /** The sheet's name, or the file's without its folder and ending. */
  name: string;
  /** Row i is row i + 1 of the file. Rows and cells may be missing. */
  rows: (Cell[] | undefined)[];
  separator?: string;
  isHidden?: boolean;
  /** The rows that are hidden or filtered out. */
  hiddenRows?: number[];
  /** Cells that are merged across columns. Their value stands in the first. */
  merges?: MergedCells[];
  /** The workbook is as `writeWorkbook` made it: no spreadsheet program has saved it since. */
  isPristine?: boolean;
}

export interface MergedCells {
  row: number;
  first: number;
  last: number;
}

export function isTime(cell: Cell): cell is TimeCell {
  return typeof cell === 'object' && 'days' in cell;
}

export function isLabelled(cell: Cell): cell is LabelledCell {
  return typeof cell === 'object' && 'number' in cell;
}

/** The cell as text, without outer spaces or invisible marks. Empty for a blank. */
export function textOf(cell: Cell): string {
  if (typeof cell === 'string') {
    return /^[!-~]([ -~]*[!-~])?$/.test(cell)
      ? cell
      : cell
          .replace(/[\u200b\u2060\ufeff]/g, '')
          .normalize('NFC')
          .trim();
  }
  if (typeof cell !== 'object') return String(cell ?? '');
  if (isLabelled(cell)) return textOf(cell.text);
  if (!isTime(cell)) return cell.error;
  return cell.showsDate ? formatMoment(Math.round(cell.moment)).replace('T', ' ') : clockText(cell.days);
}

/** `25:30`, or `0:02:30`. */
function clockText(days: number): string {
  const seconds = Math.round(Math.abs(days) * 86_400);
  const twoDigits = (number: number): string => `:${String(Math.floor(number) % 60).padStart(2, '0')}`;
  return `${days < 0 ? '-' : ''}${Math.floor(seconds / 3600)}${twoDigits(seconds / 60)}${seconds % 60 === 0 ? '' : twoDigits(seconds)}`;
}

/** Names with the same key are the same, whatever their case, width or spacing. */
export function keyOf(name: string): string {
  return (
    /^[!-~]*$/.test(name) ? name : name.normalize('NFKC').replace(/\s+/g, ' ').replace(/[‘’]/g, "'")
  ).toLowerCase();
}

/** Only the letters and digits, without accents. Headings and keywords are matched this way. */
export function wordOf(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
}

/** A for 0. */
export function columnLetters(column: number): string {
  return (column >= 26 ? columnLetters(Math.floor(column / 26) - 1) : '') + String.fromCharCode(65 + (column % 26));
}
