import { DAY } from '@shopcrew/core-model/time';
import { parseDated } from '../date-text.ts';
import type { Cell, Sheet, MergedCells } from '../sheet.ts';
import { type Format, labelled } from './formats.ts';
import { isTrue, scanXml, unescapeText } from './xml.ts';

/** What the sheets of one workbook share. */
export interface Book {
  strings: string[];
  formats: Format[];
  /** The stored number of 1970-01-01, which depends on the date system. */
  epoch: number;
  /** The workbook asks to be calculated when it is opened, as one does that a program wrote without calculating it. */
  mayHavePlaceholders: boolean;
  /** Counts cells against the limit. */
  spend: (cells: number) => void;
}

const UNSAVED = { error: 'a formula whose result was not saved' };
const LAST = { row: 2 ** 20 - 1, column: 2 ** 14 - 1, serial: 2_958_465 };

/** `B3` is row 2 and column 1. */
function addressOf(reference: string): { row: number; column: number } {
  let column = 0;
  let at = 0;
  for (; reference.charCodeAt(at) >= 65; at++) column = 26 * column + reference.charCodeAt(at) - 64;
  return { row: Number(reference.slice(at)) - 1, column: column - 1 };
}

function valueOf(type: string | undefined, text: string, format: Format | undefined, { strings, epoch }: Book): Cell {
  if (type === 's') {
    if (!(Number(text) in strings)) throw new Error('A shared text is missing');
    return strings[Number(text)];
  }
  if (type === 'str' || type === 'inlineStr') return unescapeText(text);
  if (type === 'b') return text === '1';
  if (type === 'e') return { error: text.startsWith('#') ? text : '#N/A' };
  if (type === 'd') {
    const dated = parseDated(text).dmy;
    if (!dated) return text;
    const { showsDate = true, showsTime = dated.hasTime } = format?.showsDate || format?.showsTime ? format : {};
    return { days: dated.moment / DAY + epoch, moment: dated.moment, showsDate, showsTime };
  }
  const days = Number(text);
  if (!Number.isFinite(days)) return { error: '#NUM!' };
  if (format && (format.showsDate || format.showsTime) && Math.abs(days) < LAST.serial + 1) {
    const { showsDate, showsTime } = format.isByValue && days < 1 ? { showsDate: false, showsTime: true } : format;
    return { days, moment: (days - epoch) * DAY, showsDate, showsTime };
  }
  // Excel itself shows 15 digits, so that 0.1 + 0.2 is 0.3.
  const number = Number(days.toPrecision(15));
  return format?.pieces ? labelled(number, format.pieces) : number;
}

/** A merged cell's value goes to each row that it spans. Across columns it stays in the first, as a title or a heading means it. */
function fillMerged(rows: Sheet['rows'], references: string[], spend: Book['spend']): MergedCells[] {
  const merges: MergedCells[] = [];
  for (const reference of references) {
    const [first, last = first] = reference.split(':').map(addressOf);
    const value = rows[first.row]?.[first.column];
    spend(Math.max(0, Math.min(last.row, rows.length) - first.row));
    for (let row = first.row + 1; row <= last.row && row < rows.length && value !== undefined; row++) {
      const cells = rows[row];
      if (cells) cells[first.column] = value;
    }
    if (value === undefined || last.column <= first.column) continue;
    for (let row = first.row; row <= last.row && row < rows.length; row++) {
      merges.push({ row, first: first.column, last: last.column });
    }
  }
  return merges;
}

export function readRows(xml: Uint8Array, book: Book): Pick<Sheet, 'rows' | 'hiddenRows' | 'merges'> {
  const rows: Sheet['rows'] = [];
  const merged: string[] = [];
  const hiddenRows: number[] = [];
  let row = -1;
  let column = -1;
  let attributes: Partial<Record<string, string>> = {};
  let text = '';
  let inValue = false;
  let inPhonetics = false;
  let hasFormula = false;
  /** Formulas whose stored result is 0, and how many have another. */
  const zeros: { cells: Cell[]; column: number }[] = [];
  let calculated = 0;
  let root: string | undefined;

  function store(): void {
    const { t: type, s: style = 0 } = attributes;
    // Without its style, a date would pass for a number.
    if (book.formats.length === 0 && Number(style) > 0 && text !== '' && (type ?? 'n') === 'n') {
      throw new Error('The styles are missing');
    }
    const unsaved = hasFormula && type !== 'str' ? UNSAVED : undefined;
    const value = text === '' ? unsaved : valueOf(type, text, book.formats.at(Number(style)), book);
    if (value === undefined) return;
    if (!(row >= 0 && row <= LAST.row && column >= 0 && column <= LAST.column)) {
      throw new Error('A cell lies outside the sheet');
    }
    const cells = rows[row] ?? [];
    rows[row] = cells;
    book.spend(Math.max(1, column + 1 - cells.length));
    cells[column] = value;
    if (!hasFormula || !book.mayHavePlaceholders) return;
    if (text === '0') zeros.push({ cells, column });
    else calculated++;
  }

  scanXml(xml, {
    open(name, given) {
      root ??= name;
      if (name === 'c') {
        column = given.r === undefined ? column + 1 : addressOf(given.r).column;
        attributes = given;
        text = '';
        hasFormula = false;
      } else if (name === 'v' || name === 't') inValue = !inPhonetics;
      // An inline text stands in place of any value beside it.
      else if (name === 'is') text = '';
      else if (name === 'row') {
        row = given.r === undefined ? row + 1 : Number(given.r) - 1;
        column = -1;
        if (isTrue(given.hidden)) hiddenRows.push(row);
      } else if (name === 'f') hasFormula = true;
      else if (name === 'rPh') inPhonetics = true;
      else if (name === 'mergeCell' && given.ref) merged.push(given.ref);
    },
    text(part) {
      if (inValue) text += part;
    },
    close(name) {
      inValue = false;
      if (name === 'c') store();
      else if (name === 'rPh') inPhonetics = false;
    },
  });
  if (!/sheet$/i.test(root ?? '')) throw new Error('The part is no sheet');
  // Such a program stores 0 for every formula.
  for (const zero of calculated === 0 ? zeros : []) zero.cells[zero.column] = UNSAVED;
  return { rows, hiddenRows, merges: fillMerged(rows, merged, book.spend) };
}
