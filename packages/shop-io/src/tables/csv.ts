import { inputError, largest } from '@shopcrew/primitives';
import Papa from 'papaparse';
import { HEADINGS, readHeading } from './headings.ts';
import { checkCellCount } from './limits.ts';
import { MOST_ROWS_ABOVE } from './recognise.ts';
import type { Sheet } from './sheet.ts';

const SEPARATORS = [',', ';', '\t', '|'];
const KNOWN = new Set(Object.values(HEADINGS).flatMap((fields) => Object.values(fields).flat()));

/**
 * The separator that gives the best header: known headings first, then most columns. Counting columns alone would take
 * the comma for a semicolon file with decimal commas.
 */
function findSeparator(text: string): string {
  const scores = SEPARATORS.map((delimiter) => {
    const rows = Papa.parse<string[]>(text.slice(0, 200_000), {
      delimiter,
      preview: MOST_ROWS_ABOVE,
      skipEmptyLines: true,
    }).data;
    const known = (row: string[]): number =>
      row.filter((cell) => cell.length < 60 && readHeading(cell).words.some((word) => KNOWN.has(word))).length;
    const widths = rows.map((row) => row.length).sort((a, b) => a - b);
    return 1e6 * largest(rows.map((row) => (row.length > 1 ? known(row) : 0))) + (widths.at(widths.length >> 1) ?? 0);
  });
  return SEPARATORS[scores.indexOf(largest(scores))];
}

export function readCsv(file: string, content: string): Sheet {
  let text = content.replace(/\r\n?/g, '\n');
  // Excel's own way to name the separator. The line stays, empty, so that rows keep their numbers.
  const declared = /^"?sep=(.)"?[,;\t]*(?=\n)/i.exec(text);
  if (declared) text = text.slice(declared[0].length);
  const separator = declared?.[1] ?? findSeparator(text);
  let cells = 0;
  for (let i = 0; i < text.length; i++) if (text[i] === separator || text[i] === '\n') checkCellCount(++cells, file);
  // A space after the separator would hide an opening quote, so it goes, except inside quotes.
  if (/[,;|] +"/.test(text)) text = text.replace(/("(?:[^"]|"")*")|(?<=[,;|]) +(?=")/g, '$1');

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
