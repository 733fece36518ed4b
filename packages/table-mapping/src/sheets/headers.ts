// The rows of a sheet that could be its header, each read together with a row above or below that belongs to it.
import { range } from '@shopcrew/primitives';
import { type Header, type Heading, headingKey, readHeading } from '@shopcrew/shop-tables';
import { type Cell, columnLetters, type Sheet, textOf } from '@shopcrew/spreadsheet';
import { isSynonym } from '../headings/match.ts';
import { isOtherUnit, isTimeUnit, markRoleOf, withoutBrackets } from '../headings/sub-headings.ts';

/** A header may have a title and notes above it, but not more than this. */
export const MOST_ROWS_ABOVE = 40;
/** A sheet with more rows is no matrix with people in its columns. */
const MOST_ROWS_TO_TURN = 2000;

function textsIn(sheet: Sheet, row: number): string[] {
  return Array.from(sheet.rows[row] ?? [], textOf);
}

/** A heading over several columns stands only in the first. */
function filledRight(texts: string[], width: number): string[] {
  let last = '';
  return range(width).map((i) => {
    last = texts[i] || last;
    return last;
  });
}

/** A row of units, or of `Target` and `Actual`, has nothing under some of the headings. */
function isSubHeader(upper: string[], lower: string[]): boolean {
  const own = lower.filter((text, i) => text !== '' && text !== upper[i]);
  const hasGap =
    (upper[0] === '' && !lower[0]) ||
    upper.some((text, i) => text !== '' && (!lower[i] || lower[i] === text || isOtherUnit(lower[i])));
  const roles = own.filter((text) => markRoleOf(text)).length;
  const units = own.filter((text) => isTimeUnit(text) || isOtherUnit(text)).length;
  return hasGap && own.length > 0 && (roles + units === own.length || roles > Math.max(2, 0.7 * own.length));
}

function withLower(upper: string[], lower: string[]): string[] {
  return filledRight(upper, Math.max(upper.length, lower.length)).map((above, i) => {
    const below = lower[i] ?? '';
    if (below === '' || below === upper[i] || isOtherUnit(below)) return upper[i] ?? '';
    return `${above} (${withoutBrackets(below)})`.trim();
  });
}

/** A heading may stand a row higher than the rest, and so may a unit that several share. */
function withUpper(upper: string[], own: string[]): string[] {
  if (upper.filter(Boolean).length < 2 && !upper.some((text) => isSynonym(readHeading(text)))) return own;
  return filledRight(upper, Math.max(upper.length, own.length)).map((above, i) => {
    const text = own[i] ?? '';
    if (text === '') return upper[i] && isSynonym(readHeading(upper[i])) ? upper[i] : '';
    const shared = readHeading(above);
    const isUnitOfBoth =
      shared.unit && isSynonym(shared) && !readHeading(text).unit && /^(setup|run|cycle)/i.test(text);
    return isUnitOfBoth ? `${text} (${String(shared.unit)})` : text;
  });
}

export function headingsOf(texts: string[]): Heading[] {
  const seen = new Map<string, number>();
  return texts.map((text, i) => {
    if (text === '') return readHeading('', `column ${columnLetters(i)}`);
    const number = (seen.get(headingKey(text)) ?? 0) + 1;
    seen.set(headingKey(text), number);
    return readHeading(text, number === 1 ? text : `${text} (${number})`);
  });
}

export function headersOf(sheet: Sheet, isTurned = false): Header[] {
  const headers: Header[] = [];
  for (let row = 0; row < sheet.rows.length && headers.length < MOST_ROWS_ABOVE; row++) {
    const own = textsIn(sheet, row);
    if (!own.some(Boolean)) continue;
    const lower = textsIn(sheet, row + 1);
    const hasLower = isSubHeader(own, lower);
    // Only the first rows can be a header in two parts. Further down, the row above is data.
    const whole = headers.length < 6 ? withUpper(textsIn(sheet, row - 1), own) : own;
    headers.push({
      sheet,
      isTurned,
      row: row + Number(hasLower),
      headings: headingsOf(hasLower ? withLower(whole, lower) : whole),
    });
  }
  return headers;
}

/** Where no heading is known: the first row that is all words, and about as wide as the table. */
export function firstWordsHeader(headers: Header[]): Header | undefined {
  const widthOf = ({ headings }: Header): number => headings.filter(({ text }) => text !== '').length;
  const widest = Math.max(0, ...headers.map(widthOf));
  const first = headers.find((header) => widthOf(header) >= 0.6 * widest);
  return first?.headings.every(({ text }) => !/^[\d.,:/ -]+$/.test(text)) ? first : undefined;
}

/** With each merged cell's value in all its columns. */
export function withMergesFilled(sheet: Sheet, from: (column: number) => boolean = () => true): Sheet {
  const rows = [...sheet.rows];
  for (const { row, first, last } of sheet.merges ?? []) {
    const cells = [...(rows[row] ?? [])];
    for (let column = first + 1; from(first) && column <= last && from(column); column++) cells[column] = cells[first];
    rows[row] = cells;
  }
  return { ...sheet, rows };
}

/** The headers of the sheet with its rows as columns. */
export function turnedHeadersOf(sheet: Sheet): Header[] {
  if (sheet.rows.length > MOST_ROWS_TO_TURN) return [];
  const rows: Cell[][] = [];
  sheet.rows.forEach((cells, row) =>
    cells?.forEach((cell, column) => {
      rows[column] ??= [];
      rows[column][row] = cell;
    }),
  );
  return headersOf({ place: sheet.place, name: sheet.name, rows }, true);
}
