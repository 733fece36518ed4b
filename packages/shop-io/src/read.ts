import { describeShop, type Goal, extendedKeys, type Roster, type Shop } from '@shopcrew/core-model';
import { type InputFile, joinWords, type Problem, quote } from '@shopcrew/primitives';
import type { Mapping } from '@shopcrew/shop-tables';
import type { FullReview } from '@shopcrew/table-mapping';
import { openInput } from './open-input.ts';
import type { ParseOptions } from './read-options.ts';
import type { Read } from './time-off.ts';

export interface ReadResult {
  shop: Shop;
  /** What was understood, assumed, ignored or rounded, for the person who gave the input. */
  notes: string[];
}

export interface ShopReading extends ReadResult {
  /** Each guess or default that was taken, and each thing left out, that may change the plan. */
  warnings: Problem[];
  /** How the tables were read, to be saved and given again. Null for a shop file or a benchmark file. */
  mapping: Mapping | null;
  /** The goal that the tables' settings ask for, to be given to `plan`. */
  goal?: Goal;
  /** The roster that they ask for, likewise. */
  roster?: Roster;
}

function placeOf(files: InputFile[]): string {
  return files.map(({ name }) => name).join(', ');
}

function withEncoding(mapping: Mapping | null, encoding: string | undefined): Mapping | null {
  return mapping && encoding !== undefined ? { ...mapping, encoding } : mapping;
}

async function withAnyTimeOff(read: Read, options: ParseOptions): Promise<Read> {
  return (options.absent ?? options.down) ? (await import('./time-off.ts')).withTimeOff(read, options) : read;
}

/** Reads a shop file, a benchmark file, or a planner's tables in one or more files. `place` names the files as a whole. */
export async function parseShop(
  files: InputFile[],
  options: ParseOptions = {},
  place = placeOf(files),
): Promise<ShopReading> {
  const input = await openInput(files, options, place);
  if ('shop' in input) return { ...(await withAnyTimeOff({ ...input, warnings: [] }, options)), mapping: null };
  const { readTables } = await import('@shopcrew/table-mapping');
  const { shop, notes, warnings, mapping, ...planSettings } = readTables(input.sheets, place, input.options);
  return {
    ...(await withAnyTimeOff({ shop, notes: [...notes, ...input.notes], warnings }, options)),
    mapping: withEncoding(mapping, input.options.encoding),
    ...planSettings,
  };
}

function notesOn(shop: Shop): string[] {
  const keys = extendedKeys(shop);
  const notes = [`Read ${describeShop(shop)}.`];
  if (keys.length > 0) notes.push(`It uses ${joinWords(keys.map((key) => quote(key)))}.`);
  if (keys.includes('options')) notes.push("A step with options counts in its first option's group.");
  return notes;
}

/** As `parseShop`, but it returns the tables' questions and problems with all that it could read. */
export async function parseReview(
  files: InputFile[],
  options: ParseOptions = {},
  place = placeOf(files),
): Promise<FullReview> {
  const input = await openInput(files, options, place);
  const { groupTotals, reviewTables } = await import('@shopcrew/table-mapping');
  const nothing = {
    steps: [],
    groups: [],
    warnings: [],
    questions: [],
    problems: [],
    sheets: [],
    doubts: [],
    assumed: [],
  };
  const review: FullReview =
    'shop' in input
      ? { ...nothing, mapping: null, shop: input.shop, notes: notesOn(input.shop) }
      : reviewTables(input.sheets, place, input.options);
  const notes = [...review.notes, ...input.notes];
  const mapping = withEncoding(review.mapping, 'shop' in input ? undefined : input.options.encoding);
  if (!review.shop) return { ...review, notes, mapping };
  const read = await withAnyTimeOff({ shop: review.shop, notes, warnings: review.warnings }, options);
  return { ...review, ...read, mapping, groups: groupTotals(read.shop) };
}
