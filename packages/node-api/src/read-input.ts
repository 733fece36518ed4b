import { open } from 'node:fs/promises';
import { type InputFile, MOST_BYTES, tooLarge } from '@shopcrew/primitives';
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
