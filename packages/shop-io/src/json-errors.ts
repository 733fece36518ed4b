// Finds where a JSON text is wrong, which `JSON.parse` does not always say. The text is streamed, and no tree is built.
import { type InputError, inputError, quote } from '@shopcrew/primitives';
import { type JSONVisitor, visit } from 'jsonc-parser';

function walk(name: string, text: string, visitor: JSONVisitor): void {
  try {
    visit(text, visitor, { disallowComments: true });
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw inputError(name, 'Its brackets are nested thousands deep.', 'Check that it is the right file.');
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

function malformedAt(name: string, text: string, offset: number): InputError {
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

/** For a text that `JSON.parse` has refused. */
export function refuseSyntax(name: string, text: string): never {
  walk(name, text, {
    onError(_, offset) {
      throw malformedAt(name, text, offset);
    },
  });
  throw malformedAt(name, text, 0);
}

/** Throws if some object of a well-formed text has a key twice. */
export function refuseRepeatedKey(name: string, text: string): void {
  /** For each object that is open: the line of each of its keys. */
  const open: Map<string, number>[] = [];
  walk(name, text, {
    onObjectBegin: () => void open.push(new Map()),
    onObjectEnd: () => void open.pop(),
    onObjectProperty(key, offset, _, line) {
      const lines = open[open.length - 1];
      const first = lines.get(key);
      lines.set(key, line + 1);
      if (first === undefined) return;
      throw inputError(
        placeAt(name, text, offset),
        `${quote(key)} is in this object already, on line ${first}.`,
        'Remove one, or join them.',
      );
    },
  });
}
