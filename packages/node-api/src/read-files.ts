import { open, readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { type InputFile, MOST_BYTES, tooLarge } from '@shopcrew/primitives';
import { parseShop, type ReadOptions, type ReadResult } from '@shopcrew/shop-io';
import { explainSystemError } from './system-error.ts';

/** Reads a file or a pipe, up to the size limit. */
export async function readInput(path: string): Promise<InputFile> {
  try {
    const file = await open(path);
    try {
      const { size } = await file.stat();
      if (size > MOST_BYTES) throw tooLarge(path);
      const chunks: Uint8Array[] = [];
      for (let total = 0; total <= MOST_BYTES;) {
        const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(Math.max(size - total, 2 ** 16)));
        if (bytesRead === 0) return { name: path, bytes: chunks.length === 1 ? chunks[0] : Buffer.concat(chunks) };
        chunks.push(buffer.subarray(0, bytesRead));
        total += bytesRead;
      }
      throw tooLarge(path);
    } finally {
      await file.close();
    }
  } catch (error) {
    throw explainSystemError(error, path, 'read');
  }
}

/** The tables in a folder, but not what Shopcrew wrote there, nor the lock files of a spreadsheet program. */
function isTableName(name: string): boolean {
  return /\.(csv|tsv|txt|xls[xm]?)(\.gz)?$/i.test(name) && !/^([.~]|(plan\.xlsx|schedule\.csv)$)/.test(name);
}

/** The files that the paths stand for. */
export async function listInputs(paths: readonly string[]): Promise<string[]> {
  const lists = paths.map(async (path) => {
    if (!(await stat(path).catch(() => undefined))?.isDirectory()) return [path];
    const names = await readdir(path).catch((error: unknown) => {
      throw explainSystemError(error, path, 'read');
    });
    return names
      .filter(isTableName)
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
