import { open } from 'node:fs/promises';
import { LIMITS } from '@shopcrew/core-model';
import { type InputFile, parseShop, type ReadOptions, type ReadResult, tooLarge } from '@shopcrew/shop-io';
import { explainSystemError } from './system-error.ts';

/** Reads a file or a pipe, up to the size limit. */
export async function readInput(path: string): Promise<InputFile> {
  try {
    const file = await open(path);
    try {
      const { size } = await file.stat();
      if (size > LIMITS.bytes) throw tooLarge(path);
      const chunks: Uint8Array[] = [];
      for (let total = 0; total <= LIMITS.bytes;) {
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

/** Reads a shop file or a benchmark file. Throws an `InputError` that lists what is wrong with it. */
export async function readShop(path: string, options: ReadOptions = {}): Promise<ReadResult> {
  return parseShop(await readInput(path), options);
}
