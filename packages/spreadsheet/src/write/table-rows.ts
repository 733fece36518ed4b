// The rows of a table as a sheet's XML (ECMA-376, part 1, 18.3).
import { DAY } from '@shopcrew/core-model/time';
import { columnLetters } from '../sheet.ts';
import { Chunk, type Phrase, phraseOf, phrasesFor, rephrase } from './chunk.ts';
import type { LongSheet, OutputCell } from './output-sheet.ts';
import type { SharedTexts } from './shared-texts.ts';
import type { Style, Styles } from './styles.ts';
import type { TableLayout } from './table-layout.ts';

/** What the sheets of one workbook share. */
export interface Book {
  texts: SharedTexts;
  styles: Styles;
}

/** The stored number of 1970-01-01. */
const EPOCH = 25_569;
const SECOND = 1 / 60;

/** By kind of cell: what stands between its address and its value. An empty cell ends there. */
type Openings = Record<'empty' | 'text' | 'wrapped' | 'number' | 'hours' | 'share' | 'date' | 'endOfDay', Phrase>;

function openingsOf(styles: Styles, layout: TableLayout, shared: Style): Openings {
  const bare = styles.add(shared);
  const opening = (style: Style, type = ''): Phrase => phraseOf(`${styles.add({ ...shared, ...style })}${type}><v>`);
  return {
    empty: phraseOf(`${bare}/>`),
    text: phraseOf(`${bare} t="s"><v>`),
    number: phraseOf(`${bare}><v>`),
    wrapped: opening({ wraps: true }, ' t="s"'),
    // A format that looks like a time cannot show a negative one, so lengths are in hours.
    hours: opening({ format: () => '0.00_)_)' }),
    share: opening({ format: () => '0%_)_)' }),
    date: opening({ format: () => layout.dateFormat(), align: 'left' }),
    // No format can show 24:00, so that is the day's last second under a format that says so.
    endOfDay: opening({ format: () => layout.dateFormat().replace('hh:mm', '"24:00"'), align: 'left' }),
  };
}

export class TableRows {
  readonly chunk = new Chunk();
  /** The numbers of the rows that begin a section. */
  readonly sectionStarts: number[] = [];
  readonly #layout: TableLayout;
  readonly #texts: SharedTexts;
  readonly #columns: number;
  readonly #hasSections: boolean;
  readonly #usual: Openings;
  /** The first row of a section has a rule above it, and its name in bold. */
  readonly #ruled: Openings;
  readonly #sectionName: Openings;
  readonly #row = phraseOf('<row r="');
  readonly #rowOpened = phraseOf('>');
  readonly #rowEnd = phraseOf('</row>');
  readonly #cellEnd = phraseOf('</v></c>');
  /** By column: how a cell begins, up to the row's number. */
  readonly #cellIn: (Phrase | undefined)[] = [];
  readonly #hours = phrasesFor((minutes) => String(minutes / 60));
  readonly #partOfDay = phrasesFor((minutes) => (minutes / DAY).toFixed(11).replace(/^0|\.?0+$/g, ''));
  /** The head is row 1. */
  #number = 1;
  /** That number, and the quote that ends an address. */
  readonly #numeral: Phrase = { words: new Int32Array(2), length: 0 };
  #section: OutputCell | undefined;

  constructor({ head = [], sections }: LongSheet, layout: TableLayout, { texts, styles }: Book) {
    this.#layout = layout;
    this.#texts = texts;
    this.#columns = head.length;
    this.#hasSections = sections !== undefined;
    this.#usual = openingsOf(styles, layout, {});
    this.#ruled = sections ? openingsOf(styles, layout, { isRuled: true }) : this.#usual;
    this.#sectionName = sections ? openingsOf(styles, layout, { isRuled: true, isBold: true }) : this.#usual;
  }

  write(row: OutputCell[]): void {
    const { chunk } = this;
    const height = this.#layout.note(row);
    chunk.phrase(this.#row);
    rephrase(this.#numeral, `${++this.#number}"`);
    chunk.phrase(this.#numeral);
    if (height > 0) chunk.text(` ht="${height}" customHeight="1"`);
    chunk.phrase(this.#rowOpened);
    if (this.#hasSections && row[0] !== this.#section) this.#beginSection(row);
    else {
      for (let i = 0; i < row.length; i++) {
        if (row[i] !== null) this.#writeCell(row[i], i, this.#usual);
      }
    }
    chunk.phrase(this.#rowEnd);
  }

  #beginSection(row: OutputCell[]): void {
    this.#section = row[0];
    this.sectionStarts.push(this.#number);
    for (let i = 0; i < this.#columns; i++) {
      this.#writeCell(row.at(i) ?? null, i, i === 0 ? this.#sectionName : this.#ruled);
    }
  }

  #writeCell(cell: OutputCell, column: number, openings: Openings): void {
    const { chunk } = this;
    this.#cellIn[column] ??= phraseOf(`<c r="${columnLetters(column)}`);
    chunk.phrase(this.#cellIn[column]);
    chunk.phrase(this.#numeral);
    if (cell === null || cell === '') {
      chunk.phrase(openings.empty);
      return;
    }
    if (typeof cell === 'string') {
      chunk.phrase(this.#layout.wraps(cell, column) ? openings.wrapped : openings.text);
      chunk.number(this.#texts.numberOf(cell));
    } else if (typeof cell === 'number') {
      chunk.phrase(openings.number);
      chunk.number(cell);
    } else if ('moment' in cell) {
      const endsDay = cell.isEnd === true && cell.moment % DAY === 0;
      chunk.phrase(endsDay ? openings.endOfDay : openings.date);
      this.#writeDays(cell.moment + EPOCH * DAY, endsDay);
    } else if ('minutes' in cell) {
      chunk.phrase(openings.hours);
      chunk.phrase(this.#hours(cell.minutes));
    } else {
      chunk.phrase(openings.share);
      chunk.number(cell.share);
    }
    chunk.phrase(this.#cellEnd);
  }

  #writeDays(minutes: number, endsDay: boolean): void {
    if (endsDay || minutes < 0 || !Number.isInteger(minutes)) {
      this.chunk.number((endsDay ? minutes - SECOND : minutes) / DAY);
      return;
    }
    this.chunk.number(Math.floor(minutes / DAY));
    this.chunk.phrase(this.#partOfDay(minutes % DAY));
  }
}
