import { InputError, inputError } from './input-error.ts';

/** The most that one file may hold, after unpacking. */
export const MOST_BYTES = 256 * 2 ** 20;

/** A file as bytes. `name` is used in messages, and as a hint to what a table holds. */
export interface InputFile {
  name: string;
  bytes: Uint8Array;
}

export function startsWith(bytes: Uint8Array, ...signature: number[]): boolean {
  return signature.every((byte, i) => bytes[i] === byte);
}

export function tooLarge(name: string): InputError {
  return inputError(
    name,
    `It holds more than ${MOST_BYTES / 2 ** 20} MB of data.`,
    'Check that it is the right file, or split the shop.',
  );
}

/** Runs `read`, and puts the file's name before the place of each problem that it finds. */
export function inFile<T>(name: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      error.problems.map((problem) => ({ ...problem, place: `${name}, ${problem.place}` })),
      error.truncated,
    );
  }
}
