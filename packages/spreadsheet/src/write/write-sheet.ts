// One sheet of a workbook. A table's rows are read once and packed as they come. The widths and the headings, which follow
// from them, are then put in front.
import { largest } from '@shopcrew/primitives';
import { columnLetters } from '../sheet.ts';
import { utf8 } from './chunk.ts';
import { DECLARATION, MAIN } from './markup.ts';
import type { LongSheet } from './output-sheet.ts';
import { FIT_TO_PAGE, printSetup } from './print-setup.ts';
import { LINE } from './styles.ts';
import { heightOf, TableLayout } from './table-layout.ts';
import { type Book, TableRows } from './table-rows.ts';
import { type Gzip, pack, type Packed, withOpening } from './zip.ts';

/** The columns of a page of sentences, in characters. */
const PAGE = { label: 18, text: 100 };

const FROZEN_HEAD =
  '<sheetViews><sheetView workbookViewId="0"><pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>';

function opening(widths: number[], views = ''): string {
  const columns = widths.map((width, i) => `<col min="${i + 1}" max="${i + 1}" width="${width}" customWidth="1"/>`);
  return `${DECLARATION}<worksheet ${MAIN}>${FIT_TO_PAGE}${views}<cols>${columns.join('')}</cols><sheetData>`;
}

function closing(sheet: LongSheet, sectionStarts?: number[]): string {
  return `</sheetData>${printSetup(sheet, sectionStarts)}</worksheet>`;
}

/** A row is as high as its highest cell, where that is not 0. */
function textRow(number: number, cells: { text: string; style: string; height: number }[], { texts }: Book): string {
  const height = largest(cells.map((cell) => cell.height));
  const written = cells.map(({ text, style }, i) => {
    const value = text === '' ? '/>' : ` t="s"><v>${texts.numberOf(text)}</v></c>`;
    return `<c r="${columnLetters(i)}${number}"${style}${value}`;
  });
  return `<row r="${number}"${height > 0 ? ` ht="${height}" customHeight="1"` : ''}>${written.join('')}</row>`;
}

/** Rows of a label and a sentence. */
function pageXml(sheet: LongSheet, book: Book): string {
  const [label, sentence] = [true, false].map((isBold) => book.styles.add({ wraps: true, isAtTop: true, isBold }));
  const rows = Array.from(sheet.rows, (row, at) => {
    const cells = row.map((cell, i) => {
      const text = typeof cell === 'string' ? cell : '';
      return { text, style: i === 0 ? label : sentence, height: LINE * (0.5 + Math.ceil(text.length / PAGE.text)) };
    });
    return textRow(at + 1, cells, book);
  });
  return opening([PAGE.label, PAGE.text]) + rows.join('') + closing(sheet);
}

function* tableBody(sheet: LongSheet, layout: TableLayout, book: Book): Generator<Uint8Array> {
  const rows = new TableRows(sheet, layout, book);
  const { chunk } = rows;
  for (const row of sheet.rows) {
    rows.write(row);
    if (chunk.isFull) yield chunk.take();
  }
  chunk.text(closing(sheet, rows.sectionStarts));
  yield chunk.take();
}

function tableHead(layout: TableLayout, book: Book): string {
  const columns = layout.columns();
  const cells = columns.map(({ title, room, isNumeric }) => {
    const wraps = title.length > room;
    const style = book.styles.add({ wraps, isBold: true, isShaded: true, align: isNumeric ? 'right' : 'left' });
    return { text: title, style, height: wraps ? heightOf(title, room) : 0 };
  });
  const widths = columns.map(({ width }) => width);
  return opening(widths, FROZEN_HEAD) + textRow(1, cells, book);
}

export async function packSheet(sheet: LongSheet, book: Book, gzip: Gzip): Promise<Packed> {
  if (!sheet.head) return pack([utf8(pageXml(sheet, book))], gzip);
  const layout = new TableLayout(sheet.head, sheet);
  const body = await pack(tableBody(sheet, layout, book), gzip);
  return withOpening(tableHead(layout, book), body);
}
