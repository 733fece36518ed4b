// Finds where a JSON text is wrong, which `JSON.parse` does not always say. The text is streamed, and no tree is built.
import { type InputError, inputError, quote } from '@shopcrew/primitives';
import { type JSONVisitor, visit } from 'jsonc-parser';

/** Ends a walk at its finding. */
class Enough extends Error {}

function walk(text: string, visitor: JSONVisitor): void {
  try {
    visit(text, visitor, { disallowComments: true });
  } catch (error) {
    // A `RangeError` is nesting deeper than the stack. The message then has no place in the text.
    if (!(error instanceof Enough || error instanceof RangeError)) throw error;
  }
}

function placeAt(name: string, text: string, offset: number): string {
  let line = 1;
  let lineStart = 0;
  for (const { index, 0: lineEnd } of text.slice(0, offset).matchAll(/\r\n?|\n/g)) {
    line++;
    lineStart = index + lineEnd.length;
  }
  return `${name}, line ${line}, column ${offset - lineStart + 1}`;
}

export function syntaxError(name: string, text: string): InputError {
  let offset = 0;
  walk(text, {
    onError(_, at) {
      offset = at;
      throw new Enough();
    },
  });
  const place = placeAt(name, text, offset);
  const rest = text.slice(offset, offset + 24).trim();
  if (rest === '' || !/[}\]]/.test(text.slice(offset))) {
    return inputError(
      place,
      'The JSON ends before it is complete.',
      'The file may be cut short: save or copy it again.',
    );
  }
  const suggestion = /^[,}\]]/.test(rest)
    ? 'Look for a comma too many, or a bracket that does not match.'
    : 'Look for a missing comma, or a name without straight double quotes. JSON has no comments.';
  return inputError(place, `The JSON is malformed at ${quote(rest.split(/[\r\n]/)[0])}.`, suggestion);
}

/** For well-formed JSON in which some object has a key twice. */
export function repeatedKeyError(name: string, text: string): InputError {
  const remedy = 'Remove one, or join them.';
  let found = inputError(name, 'An object has the same key twice.', remedy);
  /** For each object that is open: the line of each of its keys. */
  const open: Map<string, number>[] = [];
  walk(text, {
    onObjectBegin: () => void open.push(new Map()),
    onObjectEnd: () => void open.pop(),
    onObjectProperty(key, offset, _, line) {
      const lines = open[open.length - 1];
      const first = lines.get(key);
      lines.set(key, line + 1);
      if (first === undefined) return;
      found = inputError(
        placeAt(name, text, offset),
        `${quote(key)} is in this object already, on line ${first}.`,
        remedy,
      );
      throw new Enough();
    },
  });
  return found;
}
