import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { InputFile } from '@shopcrew/primitives';
import { parseShop, type ReadOptions, type ReadResult } from '@shopcrew/shop-io';
import { originOf } from './own-files.ts';
import { readInput } from './read-input.ts';
import { explainSystemError } from './system-error.ts';

/** Not the lock files of a spreadsheet program, nor what Shopcrew wrote there, even if it has been saved again since. */
async function isTable(folder: string, name: string): Promise<boolean> {
  const hasTableName = /\.(csv|tsv|txt|xls[xm]?)(\.gz)?$/i.test(name) && !/^[.~]/.test(name);
  return hasTableName && (await originOf(join(folder, name))) === 'other';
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

/**
 * Reads a shop file, a benchmark file, a workbook, a folder of tables, or several tables.
 * Rejects with an `InputError` that lists what is wrong.
 */
export async function readShop(path: string | readonly string[], options: ReadOptions = {}): Promise<ReadResult> {
  const paths = [path].flat();
  const files: InputFile[] = [];
  for (const name of await listInputs(paths)) files.push(await readInput(name));
  return parseShop(files, options, paths.join(', '));
}
