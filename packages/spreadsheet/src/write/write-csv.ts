import { DAY, formatMoment } from '@shopcrew/core-model/time';
import { printable } from '@shopcrew/primitives';
import { Chunk, joinChunks, phraseOf, phrasesFor } from './chunk.ts';
import type { LongSheet, OutputCell } from './output-sheet.ts';

const FORMULA = /^\s*[=+\-@]|^[\t\r]/;
const NEEDS_QUOTES = /[\r\n",\uFEFF]|^ | $/;
/** Control characters, but for those of a text with several lines. */
const CODES = /[^\P{Control}\t\r\n]/gu;
const COMMA = 44;
const SPACE = 32;
const AT_SIGN = 64;

/** Text that Excel would run as a formula gets an apostrophe in front, and a code that a terminal would act on is spelt out. */
function escaped(given: string): string {
  const text = given.replace(CODES, printable);
  const isFormula = FORMULA.test(text);
  return isFormula || NEEDS_QUOTES.test(text) ? `"${isFormula ? "'" : ''}${text.replaceAll('"', '""')}"` : text;
}

/** A quick test that most names pass: a digit or a letter comes first, and no space last. */
function hasPlainEnds(text: string): boolean {
  const first = text.charCodeAt(0);
  return (first > AT_SIGN || (first >= 48 && first <= 57)) && text.charCodeAt(text.length - 1) !== SPACE;
}

function rowWriter(chunk: Chunk): (row: OutputCell[]) => void {
  const unquoted = Uint8Array.from({ length: 127 }, (_, code) =>
    Number(code >= SPACE && !'",'.includes(String.fromCharCode(code))),
  );
  const dateOf = phrasesFor((day) => formatMoment(day * DAY).replace(/T.*/, ' '));
  const clockOf = phrasesFor((minute) => formatMoment(minute).replace(/.*T/, ''));
  const lineEnd = phraseOf('\r\n');
  function write(cell: OutputCell): void {
    if (cell === null || cell === '') return;
    if (typeof cell === 'string') {
      if (!hasPlainEnds(cell) || !chunk.ascii(cell, unquoted)) chunk.text(escaped(cell));
    } else if (typeof cell === 'number') chunk.number(cell);
    else if ('moment' in cell) {
      const day = Math.floor(cell.moment / DAY);
      chunk.phrase(dateOf(day));
      chunk.phrase(clockOf(cell.moment - day * DAY));
    } else chunk.number('share' in cell ? cell.share : cell.minutes);
  }
  return (row) => {
    for (let i = 0; i < row.length; i++) {
      if (i > 0) chunk.byte(COMMA);
      write(row[i]);
    }
    chunk.phrase(lineEnd);
  };
}

/** The byte-order mark makes Excel read UTF-8. */
export function* csvChunks({ head = [], rows }: LongSheet): Generator<Uint8Array> {
  const chunk = new Chunk();
  const writeRow = rowWriter(chunk);
  chunk.text('\uFEFF');
  writeRow(head);
  for (const row of rows) {
    writeRow(row);
    if (chunk.isFull) yield chunk.take();
  }
  yield chunk.take();
}

export function writeCsv(sheet: LongSheet): string {
  return new TextDecoder('utf-8', { ignoreBOM: true }).decode(joinChunks([...csvChunks(sheet)]));
}
