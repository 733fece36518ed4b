import { LIMITS } from '@shopcrew/core-model';
import { inputError } from '@shopcrew/primitives';

/** A plan of the largest shop has about 12 values an operation. */
const MOST_VALUES = 16 * LIMITS.operations;

const SPACE = 0x20;
const QUOTE = 0x22;
const COMMA = 0x2c;
const OPEN_LIST = 0x5b;
const OPEN_OBJECT = 0x7b;

/** `JSON.parse` ends the process, rather than throwing, when it runs out of memory, so the values are counted first. */
function holdsTooMuch(text: string): boolean {
  if (text.length <= MOST_VALUES) return false;
  let values = 0;
  for (let i = 0; i < text.length && values <= MOST_VALUES; i++) {
    const code = text.charCodeAt(i);
    if (code === COMMA || code === OPEN_LIST || code === OPEN_OBJECT) values++;
  }
  return values > MOST_VALUES;
}

/** The colons that follow a quote: one for each key, and seldom one inside a name. */
function mostKeysIn(text: string): number {
  let keys = 0;
  for (let colon = text.indexOf(':'); colon >= 0; colon = text.indexOf(':', colon + 1)) {
    let before = colon - 1;
    while (text.charCodeAt(before) <= SPACE) before--;
    if (text.charCodeAt(before) === QUOTE) keys++;
  }
  return keys;
}

function countKeys(root: unknown): number {
  let keys = 0;
  const waiting = typeof root === 'object' ? [root] : [];
  while (waiting.length > 0) {
    const value = waiting.pop() as unknown[] | Record<string, unknown> | null;
    if (Array.isArray(value)) {
      for (const item of value) if (typeof item === 'object') waiting.push(item);
      continue;
    }
    for (const key in value) {
      keys++;
      const field = value[key];
      if (typeof field === 'object') waiting.push(field);
    }
  }
  return keys;
}

export async function parseJson(name: string, text: string): Promise<unknown> {
  if (holdsTooMuch(text)) {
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
    return (await import('./json-errors.ts')).refuseSyntax(name, text);
  }
  // Of a key that stands twice, `JSON.parse` keeps the last value and says nothing. Counting is far quicker than looking.
  if (countKeys(value) < mostKeysIn(text)) (await import('./json-errors.ts')).refuseRepeatedKey(name, text);
  return value;
}
