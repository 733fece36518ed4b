// Tells an input's form from its content. The code for each form, but for a basic shop file, is loaded only when it is met.
import { acceptBasicShop, type Shop } from '@shopcrew/core-model';
import { inFile, inputError, type InputFile, optionName, startsWith } from '@shopcrew/primitives';
import type { Sheet } from '@shopcrew/spreadsheet';
import { isBenchmark } from './benchmark/is-benchmark.ts';
import { decodeText } from './decode.ts';
import { unpack } from './gzip.ts';
import { sheetsInList } from './json-tables.ts';
import { isMappingFile, parseMapping } from './mapping-file.ts';
import { parseJson } from './parse-json.ts';
import { checkReadOptions, type ParseOptions } from './read-options.ts';

/** A shop file or a benchmark file is a shop at once. Tables are sheets, still to be read with these options. */
export type Input = { notes: string[] } & ({ shop: Shop } | { sheets: Sheet[]; options: ParseOptions });

function isWorkbook({ bytes }: InputFile): boolean {
  return startsWith(bytes, 0x50, 0x4b, 3, 4) || startsWith(bytes, 0xd0, 0xcf, 0x11, 0xe0);
}

function isJson(name: string, text: string): boolean {
  return /^\s*(\{|\[\s*[{["\d\]]|\/[/*])/.test(text) || /\.json(\.gz)?$/i.test(name);
}

/** Undefined for a workbook. */
function textIn(file: InputFile, notes: string[], encoding: string | undefined): string | undefined {
  if (isWorkbook(file)) return undefined;
  if (/\.xls[xm]$/i.test(file.name)) {
    throw inputError(
      file.name,
      'The workbook is damaged, or is none.',
      'Open it in a spreadsheet program and save it as .xlsx.',
    );
  }
  const text = decodeText(file, notes, encoding);
  if (/^\s*<(!doctype|html|table|\?xml)/i.test(text)) {
    throw inputError(file.name, 'This is a web page or XML.', 'Open it in a spreadsheet program and save it as .xlsx.');
  }
  return text;
}

async function sheetsOf(file: InputFile, text: string | undefined): Promise<Sheet[]> {
  if (text !== undefined && /\.json(\.gz)?$/i.test(file.name)) {
    return tablesInList(file.name, await parseJson(file.name, text));
  }
  return text === undefined
    ? (await import('@shopcrew/spreadsheet/xlsx')).readWorkbook(file)
    : [(await import('@shopcrew/table-mapping')).readCsvTable(file.name, text)];
}

/** A shop, or the tables in a JSON list. Undefined for a CSV file or a workbook. */
async function contentOf(
  name: string,
  text: string | undefined,
  { workers }: ParseOptions,
  notes: string[],
): Promise<Shop | Sheet[] | undefined> {
  if (text !== undefined && isBenchmark(text)) {
    return (await import('./shop-file.ts')).shopInBenchmark(name, text, workers, notes);
  }
  if (workers !== undefined) {
    throw inputError(
      optionName('workers'),
      'It is only for benchmark files, and this shop has its own people.',
      'Leave it out.',
    );
  }
  if (text === undefined || !isJson(name, text)) return undefined;
  const value = await parseJson(name, text);
  if (Array.isArray(value)) return tablesInList(name, value);
  return acceptBasicShop(value) ?? (await import('./shop-file.ts')).shopInJson(name, value);
}

function tablesInList(name: string, list: unknown): Sheet[] {
  const sheets = Array.isArray(list) ? sheetsInList(name, list) : undefined;
  if (sheets) return sheets;
  throw inputError(
    name,
    Array.isArray(list)
      ? 'This is a JSON list, but not of records. The machine groups, worker groups and jobs of a shop file are missing.'
      : 'A shop file cannot be read together with other files.',
    'Give a shop file alone, or export the operations as a table: `shopcrew init` shows one.',
  );
}

/** The mapping that the options give, or else one among the files. */
async function withMapping(options: ParseOptions, file: InputFile | undefined, notes: string[]): Promise<ParseOptions> {
  const { validateMapping } = await import('@shopcrew/shop-tables');
  let { mapping } = options;
  if (mapping) inFile('mapping', () => validateMapping(mapping));
  else if (file) {
    mapping = await parseMapping(file);
    notes.push(`Used the mapping in ${file.name}.`);
  }
  const all = { ...options, mapping, encoding: options.encoding ?? mapping?.encoding };
  checkReadOptions(all);
  return all;
}

export async function openInput(given: InputFile[], options: ParseOptions, place: string): Promise<Input> {
  checkReadOptions(options);
  const mappings = given.filter(isMappingFile);
  const files = await Promise.all(given.filter((file) => !mappings.includes(file)).map(unpack));
  if (files.length === 0) {
    throw inputError(place || 'input', 'There is no table or shop file.', 'Give a workbook, CSV files or a shop file.');
  }
  const guesses: string[] = [];
  const lone = files.length === 1 ? textIn(files[0], guesses, options.encoding) : undefined;
  const content = await contentOf(files[0].name, lone, options, guesses);
  if (content && !Array.isArray(content)) {
    if (options.start === undefined) return { shop: content, notes: guesses };
    return { shop: (await import('./starting-at.ts')).startingAt(content, options), notes: guesses };
  }

  const notes: string[] = [];
  const all = await withMapping(options, mappings.at(0), notes);
  const isDecoded = files.length === 1 && all.encoding === options.encoding;
  if (isDecoded) notes.push(...guesses);
  const sheets = content ?? [];
  for (const file of content ? [] : files) {
    sheets.push(...(await sheetsOf(file, isDecoded ? lone : textIn(file, notes, all.encoding))));
  }
  return { sheets, options: all, notes: [...new Set(notes)] };
}
