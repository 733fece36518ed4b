import { inputError, largest } from '@shopcrew/primitives';
import Papa from 'papaparse';
import { checkCellCount } from './cell-count.ts';
import type { Sheet } from './sheet.ts';

const SEPARATORS = [',', ';', '\t', '|'];

/** How to know a header, by which the separator is found. */
export interface HeaderHints {
  isHeading: (cell: string) => boolean;
  /** The header lies within this many rows. */
  mostRows: number;
}

/**
 * The separator that gives the best header: known headings first, then most columns. Counting columns alone would take
 * the comma for a semicolon file with decimal commas.
 */
function findSeparator(text: string, { isHeading, mostRows }: HeaderHints): string {
  const scores = SEPARATORS.map((delimiter) => {
    const rows = Papa.parse<string[]>(text.slice(0, 200_000), {
      delimiter,
      preview: mostRows,
      skipEmptyLines: true,
    }).data;
    const known = (row: string[]): number => row.filter(isHeading).length;
    const widths = rows.map((row) => row.length).sort((a, b) => a - b);
    return 1e6 * largest(rows.map((row) => (row.length > 1 ? known(row) : 0))) + (widths.at(widths.length >> 1) ?? 0);
  });
  return SEPARATORS[scores.indexOf(largest(scores))];
}

/** A quote opens a value only at its start, so an inch mark does not. A regular expression would overflow the stack here. */
function withoutSpacesBeforeQuotes(text: string, separator: string): string {
  const kept: string[] = [];
  let from = 0;
  for (let quote = text.indexOf('"'); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let start = quote;
    while (text[start - 1] === ' ' && separator !== ' ') start--;
    const followsSeparator = text[start - 1] === separator;
    if (!followsSeparator && quote > 0 && text[quote - 1] !== '\n') continue;
    if (start < quote) {
      kept.push(text.slice(from, start));
      from = quote;
    }
    // On to the closing quote, past any doubled ones.
    quote = text.indexOf('"', quote + 1);
    while (quote >= 0 && text[quote + 1] === '"') quote = text.indexOf('"', quote + 2);
    if (quote < 0) break;
  }
  return kept.join('') + text.slice(from);
}

/** A table that was copied from a chat has a code fence round it. Its first line stays, empty, so that rows keep their numbers. */
function withoutFence(text: string): string {
  const opening = /^```\w*(?=\n)/.exec(text);
  return opening && text.trimEnd().endsWith('\n```') ? text.trimEnd().slice(opening[0].length, -3) : text;
}

export function readCsv(file: string, content: string, hints: HeaderHints): Sheet {
  let text = withoutFence(content.replace(/\r\n?/g, '\n'));
  // Excel's own way to name the separator. The line stays, empty, so that rows keep their numbers.
  const declared = /^"?sep=(.)"?[,;\t]*(?=\n)/i.exec(text);
  if (declared) text = text.slice(declared[0].length);
  const separator = declared?.[1] ?? findSeparator(text, hints);
  let cells = 0;
  for (let i = 0; i < text.length; i++) if (text[i] === separator || text[i] === '\n') checkCellCount(++cells, file);
  // A space after the separator would hide an opening quote, so it goes, except inside quotes.
  if (text.includes(`${separator} `)) text = withoutSpacesBeforeQuotes(text, separator);

  const { data, errors } = Papa.parse<string[]>(text, { delimiter: separator, newline: '\n' });
  const broken = errors.find(({ type }) => type === 'Quotes');
  if (broken) {
    throw inputError(
      `${file}, row ${(broken.row ?? 0) + 1}`,
      'A value opens a quote and does not close it properly.',
      'Double any quote inside a value, or save the file again if it is cut short.',
    );
  }
  // Exports write ="00417" to keep the zeros in Excel.
  const rows = text.includes('="') ? data.map((row) => row.map((cell) => cell.replace(/^="(.*)"$/, '$1'))) : data;
  return { place: file, name: file.replace(/^.*[\\/]/, '').replace(/(\.(csv|tsv|txt|gz))+$/i, ''), rows, separator };
}
