import { readdir, stat } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { field } from '@shopcrew/core-model';
import type { InputFile } from '@shopcrew/primitives';
import {
  MAPPING_NAME,
  parseMapping,
  type ParseOptions,
  parseReview,
  parseShop,
  type ShopReading,
} from '@shopcrew/shop-io';
import type { Mapping } from '@shopcrew/shop-tables';
import type { Review } from '@shopcrew/table-mapping';
import { readInput } from './read-input.ts';
import { explainSystemError } from './system-error.ts';

export interface ReadOptions extends Omit<ParseOptions, 'mapping'> {
  /** How the tables are to be read, or the path of a file that says so. Default: a `shopcrew.mapping.json` beside them. */
  mapping?: Mapping | string;
}

/** Not the lock files of a spreadsheet program, nor what Shopcrew wrote there, even if it has been saved again since. */
async function isTable(folder: string, name: string): Promise<boolean> {
  const hasTableName = /\.(csv|tsv|txt|xls[xm]?)(\.gz)?$/i.test(name) && !/^[.~]/.test(name);
  return hasTableName && (await (await import('./own-files.ts')).originOf(join(folder, name))) === 'other';
}

/** The files that the paths stand for. */
export async function listInputs(paths: readonly string[]): Promise<string[]> {
  const lists = paths.map(async (path) => {
    if (!(await stat(path).catch(() => undefined))?.isDirectory()) return [path];
    const names = await readdir(path).catch((error: unknown) => {
      throw explainSystemError(error, path, 'read');
    });
    const areTables = await Promise.all(names.map((name) => isTable(path, name)));
    return names
      .filter((_, i) => areTables[i])
      .sort()
      .map((name) => join(path, name));
  });
  return [...new Set((await Promise.all(lists)).flat())];
}

/** The mapping that lies in one of the folders, or beside one of the files. */
export async function mappingBeside(paths: readonly string[]): Promise<{ path: string; exists: boolean }> {
  const places = await Promise.all(
    paths.map(async (given) => {
      const isFolder = (await stat(given).catch(() => undefined))?.isDirectory();
      const path = join(isFolder ? given : dirname(given), MAPPING_NAME);
      return { path, exists: (await stat(path).catch(() => undefined))?.isFile() ?? false };
    }),
  );
  return places.find(({ exists }) => exists) ?? places.at(0) ?? { path: MAPPING_NAME, exists: false };
}

/** Reads the files once, as the arguments of `parseShop` and `parseReview`. */
export async function openFiles(
  path: string | readonly string[],
  options: ReadOptions,
): Promise<[files: InputFile[], options: ParseOptions, place: string]> {
  const paths = [path].flat();
  const given = field(options, 'mapping') as ReadOptions['mapping'];
  const beside = given === undefined ? await mappingBeside(paths) : undefined;
  const files: InputFile[] = [];
  for (const name of await listInputs(beside?.exists ? [...paths, beside.path] : paths)) {
    files.push(await readInput(name));
  }
  const all = typeof given === 'string' ? { ...options, mapping: await parseMapping(await readInput(given)) } : options;
  return [files, all as ParseOptions, paths.join(', ')];
}

/**
 * Reads a shop file, a benchmark file, a workbook, a folder of tables, or several tables.
 * Rejects with an `InputError` that lists what is wrong, and the `questions` that `answers` can settle.
 */
export async function readShop(path: string | readonly string[], options: ReadOptions = {}): Promise<ShopReading> {
  return parseShop(...(await openFiles(path, options)));
}

/** Shows how `readShop` reads the files. It returns the tables' questions and problems, where that would reject. */
export async function review(path: string | readonly string[], options: ReadOptions = {}): Promise<Review> {
  return publicPart(await parseReview(...(await openFiles(path, options))));
}

export function publicPart({ mapping, steps, groups, notes, warnings, questions, problems }: Review): Review {
  return { mapping, steps, groups, notes, warnings, questions, problems };
}
