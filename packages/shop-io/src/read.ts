// Tells an input's form from its content. The code for tables and workbooks is loaded only when one is met.
import { countNamed, type Shop, validatePlan, validateShop, withAbsences } from '@shopcrew/core-model';
import { WorkingTime } from '@shopcrew/core-model/time';
import { inFile, inputError, type InputFile, startsWith } from '@shopcrew/primitives';
import type { HeadingChoices } from '@shopcrew/shop-tables';
import type { Sheet } from '@shopcrew/spreadsheet';
import { staffInstance } from './benchmark/instance.ts';
import { isBenchmark, readBenchmark } from './benchmark/read-benchmark.ts';
import { decodeText } from './decode.ts';
import { unpack } from './gzip.ts';
import { parseJson } from './parse-json.ts';
import { checkReadOptions, type ReadOptions } from './read-options.ts';

export interface ReadResult {
  shop: Shop;
  /** What was understood, assumed, ignored or rounded, for the person who gave the input. */
  notes: string[];
}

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
  return text === undefined
    ? (await import('@shopcrew/spreadsheet/xlsx')).readWorkbook(file)
    : [(await import('@shopcrew/shop-tables')).readCsvTable(file.name, text)];
}

/** Gives a shop file a start. If it has one already, its times are counted from the new one. */
async function startingAt(shop: Shop, options: ReadOptions): Promise<Shop> {
  const start = options.start === undefined ? undefined : (await import('@shopcrew/shop-tables')).startOption(options);
  if (start === undefined) return shop;
  const calendar = { ...shop.calendar, start };
  const shift = shop.calendar ? new WorkingTime(shop.calendar).toWorking(new WorkingTime(calendar).start) : 0;
  const jobs = shop.jobs.map((job) => ({
    ...job,
    due: job.due - shift,
    ...(job.release ? { release: Math.max(0, job.release - shift) } : {}),
  }));
  return validateShop({ ...shop, calendar, jobs });
}

async function readAnyForm(
  files: InputFile[],
  texts: (string | undefined)[],
  place: string,
  options: ReadOptions,
): Promise<ReadResult> {
  const [{ name }] = files;
  const text = files.length === 1 ? texts[0] : undefined;
  if (text !== undefined && isBenchmark(text)) {
    const shop = staffInstance(
      inFile(name, () => readBenchmark(text)),
      options.workers,
    );
    return {
      shop: await startingAt(
        inFile(name, () => validateShop(shop)),
        options,
      ),
      notes: [],
    };
  }
  if (options.workers !== undefined) {
    throw inputError('--workers', 'It is only for benchmark files, and this shop has its own people.', 'Leave it out.');
  }
  if (text !== undefined && isJson(name, text)) {
    const value = await parseJson(name, text);
    if (Array.isArray(value)) {
      throw inputError(
        name,
        "This is a JSON list, perhaps another system's export. The machine groups, worker groups and jobs of a shop file are missing.",
        'Export operations, machines and skills as tables: `shopcrew init` shows them.',
      );
    }
    return {
      shop: await startingAt(
        inFile(name, () => validateShop(value)),
        options,
      ),
      notes: [],
    };
  }
  const sheets: Sheet[] = [];
  for (const [i, file] of files.entries()) sheets.push(...(await sheetsOf(file, texts[i])));
  return (await import('@shopcrew/shop-tables')).readTables(sheets, place, options);
}

/** Reads a shop file, a benchmark file, or a planner's tables in one or more files. `place` names the files as a whole. */
export async function parseShop(
  files: InputFile[],
  options: ReadOptions = {},
  place = files.map(({ name }) => name).join(', '),
): Promise<ReadResult> {
  checkReadOptions(options);
  if (files.length === 0) {
    throw inputError(place || 'input', 'There is no table or shop file.', 'Give a workbook, CSV files or a shop file.');
  }
  const unpacked = await Promise.all(files.map(unpack));
  const guesses: string[] = [];
  const { shop, notes } = await readAnyForm(
    unpacked,
    unpacked.map((file) => textIn(file, guesses, options.encoding)),
    place,
    options,
  );
  notes.push(...new Set(guesses));
  if (!options.absent?.length) return { shop, notes };
  return {
    shop: withAbsences(shop, countNamed(shop, options.absent, '--absent')),
    notes: [...notes, `Absent as well: ${options.absent.join(',').replace(/, */g, ', ')}.`],
  };
}

/** The headings in the files' tables, for a page on which they can be mapped. Shop and benchmark files have none. */
export async function parseHeadings(files: InputFile[], { encoding }: ReadOptions = {}): Promise<HeadingChoices> {
  const sheets: Sheet[] = [];
  for (const file of await Promise.all(files.map(unpack))) {
    const text = textIn(file, [], encoding);
    if (text === undefined || !(isJson(file.name, text) || isBenchmark(text))) {
      sheets.push(...(await sheetsOf(file, text)));
    }
  }
  return (await import('@shopcrew/shop-tables')).listHeadings(sheets);
}

/** Reads a plan file and checks its form, but not yet its soundness. */
export async function parsePlan(file: InputFile): Promise<ReturnType<typeof validatePlan>> {
  const value = await parseJson(file.name, decodeText(await unpack(file)));
  return inFile(file.name, () => validatePlan(value));
}
