import { LIMITS } from '@shopcrew/core-model';
import { inputError } from '@shopcrew/primitives';

/** A plan of the largest shop has about 12 values an operation. */
const MOST_VALUES = 16 * LIMITS.operations;

const QUOTE = 0x22;
const COMMA = 0x2c;
const COLON = 0x3a;
const OPEN_LIST = 0x5b;
const BACKSLASH = 0x5c;
const OPEN_OBJECT = 0x7b;

/** About how many values the text holds and, if it is JSON, exactly how many keys. */
function countInText(text: string): { values: number; keys: number } {
  let values = 0;
  let keys = 0;
  for (let i = 0; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (code === COLON) keys++;
    else if (code === COMMA || code === OPEN_LIST || code === OPEN_OBJECT) values++;
    else if (code === QUOTE) {
      for (i++; i < text.length && text.charCodeAt(i) !== QUOTE; i++) if (text.charCodeAt(i) === BACKSLASH) i++;
    }
  }
  return { values, keys };
}

function countKeys(root: unknown): number {
  let keys = 0;
  const waiting = typeof root === 'object' ? [root] : [];
  while (waiting.length > 0) {
    const value = waiting.pop();
    const isList = Array.isArray(value);
    const parts: unknown[] = isList ? value : Object.values(value ?? {});
    if (!isList) keys += parts.length;
    for (const part of parts) if (typeof part === 'object') waiting.push(part);
  }
  return keys;
}

export async function parseJson(name: string, text: string): Promise<unknown> {
  // `JSON.parse` ends the process, rather than throwing, when it runs out of memory.
  const { values, keys } = countInText(text);
  if (values > MOST_VALUES) {
    throw inputError(
      name,
      'It holds more values than the largest shop or plan.',
      'Check that it is the right file, or split the shop.',
    );
  }
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw (await import('./json-errors.ts')).syntaxError(name, text);
  }
  // Of a key that stands twice, `JSON.parse` keeps the last value and says nothing.
  if (countKeys(value) < keys) throw (await import('./json-errors.ts')).repeatedKeyError(name, text);
  return value;
}
