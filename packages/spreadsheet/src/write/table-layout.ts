// The widths of a table's columns and the heights of its rows. They follow from its cells, which are noted as they go by.
import { DAY } from '@shopcrew/core-model/time';
import { largest } from '@shopcrew/primitives';
import type { LongSheet, OutputCell } from './output-sheet.ts';
import { LINE } from './styles.ts';

/** A column is as wide as its longest text, up to `widest` characters or, if it is the last, `widestLast`. It has a margin. */
interface Measures {
  dateFormat: string;
  widest: number;
  widestLast: number;
  margin: number;
}

const USUAL: Measures = { dateFormat: 'ddd yyyy-mm-dd hh:mm', widest: 50, widestLast: 50, margin: 3 };
const COMPACT: Measures = { dateFormat: 'ddd dd mmm hh:mm', widest: 25, widestLast: 38, margin: 1.5 };
/** Dates that lie further apart keep their year. */
const WITHOUT_YEAR = 180 * DAY;
const NUMBER_WIDTH = 7;
/** A width is counted in digits, and so many letters fit in one. */
const LETTERS = 1.1;
const MOST_LINES = 8;

/** Wrapped text does not make its own row taller in every program. */
export function heightOf(text: string, width: number): number {
  let lines = 1;
  let used = -1;
  for (const { length } of text.split(' ')) {
    if (used > 0 && used + 1 + length > width) [lines, used] = [lines + 1, -1];
    used += 1 + length;
    for (; used > width; used -= width) lines++;
  }
  return LINE * Math.min(lines, MOST_LINES);
}

/** What is known of one column. */
class Column {
  /** Text that is longer wraps. */
  readonly letters: number;
  readonly widest: number;
  longest = 0;
  /** Its whole numbers lie between these. */
  least = 0;
  most = 0;
  hasDates = false;
  /** Whether its first cell that is not empty is a number. */
  isNumeric: boolean | undefined = undefined;

  constructor(widest: number) {
    this.widest = widest;
    this.letters = widest * LETTERS;
  }
}

export class TableLayout {
  readonly #head: string[];
  readonly #sheet: LongSheet;
  readonly #measures: Measures;
  readonly #columns: Column[];
  #earliest = Infinity;
  #latest = -Infinity;

  constructor(head: string[], sheet: LongSheet) {
    const measures = sheet.isCompact ? COMPACT : USUAL;
    this.#head = head;
    this.#sheet = sheet;
    this.#measures = measures;
    this.#columns = head.map((_, i) => new Column(i + 1 < head.length ? measures.widest : measures.widestLast));
  }

  wraps(text: string, column: number): boolean {
    return text.length > this.#columns[column].letters;
  }

  /** Returns the row's height, or 0 if nothing in it wraps. */
  note(row: OutputCell[]): number {
    const columns = this.#columns;
    while (columns.length < row.length) columns.push(new Column(this.#measures.widestLast));
    let height = 0;
    for (let i = 0; i < row.length; i++) {
      const cell = row[i];
      if (cell === null) continue;
      const column = columns[i];
      column.isNumeric ??= typeof cell === 'number' || (typeof cell === 'object' && !('moment' in cell));
      if (typeof cell === 'string') {
        if (cell.length > column.longest) column.longest = cell.length;
        if (cell.length > column.letters) height = Math.max(height, heightOf(cell, column.letters));
      } else if (typeof cell === 'number') {
        if (!Number.isInteger(cell)) column.longest = Math.max(column.longest, String(cell).length);
        else if (cell > column.most) column.most = cell;
        else if (cell < column.least) column.least = cell;
      } else if ('moment' in cell) {
        column.hasDates = true;
        if (cell.moment < this.#earliest) this.#earliest = cell.moment;
        if (cell.moment > this.#latest) this.#latest = cell.moment;
      } else if (column.longest < NUMBER_WIDTH) column.longest = NUMBER_WIDTH;
    }
    return height;
  }

  /** Once every row is noted. */
  dateFormat(): string {
    return this.#latest - this.#earliest > WITHOUT_YEAR ? USUAL.dateFormat : this.#measures.dateFormat;
  }

  /** Once every row is noted. `room` is the width for the heading. */
  columns(): { title: string; width: number; room: number; isNumeric: boolean }[] {
    const { rows, isCompact } = this.#sheet;
    return this.#head.map((title, i) => {
      const { widest, longest, least, most, hasDates, isNumeric = false } = this.#columns[i];
      const heading = isCompact
        ? largest([title.length / 2, ...title.split(' ').map(({ length }) => length)])
        : title.length;
      // An empty table is there to be filled in, perhaps with dates.
      const dates = hasDates || rows.length === 0 ? this.dateFormat().length : 0;
      const cells = Math.max(longest, String(least).length, String(most).length, dates);
      const width = Math.max(Math.min(widest, cells), Math.min(USUAL.widest, Math.ceil(heading)));
      return { title, width: width + this.#measures.margin, room: width + 1, isNumeric };
    });
  }
}
