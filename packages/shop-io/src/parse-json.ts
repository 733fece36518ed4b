import { LIMITS } from '@shopcrew/core-model';
import { type InputError, inputError, quote } from '@shopcrew/primitives';

/** A plan of the largest shop has about 12 values an operation. */
const MOST_VALUES = 16 * LIMITS.operations;

/** `JSON.parse` ends the process, rather than throwing, when it runs out of memory, so the values are counted first. */
function holdsTooMuch(text: string): boolean {
  if (text.length <= MOST_VALUES) return false;
  let values = 0;
  for (let i = 0; i < text.length && values <= MOST_VALUES; i++) {
    const code = text.charCodeAt(i);
    if (code === 0x2c || code === 0x5b || code === 0x7b) values++;
  }
  return values > MOST_VALUES;
}

/** Node 20's own message often has no position, so a second parser finds it. */
async function syntaxError(name: string, text: string): Promise<InputError> {
  const { parse } = await import('@humanwhocodes/momoa');
  let offset = 0;
  try {
    parse(text);
  } catch (error) {
    offset = (error as { offset?: number }).offset ?? 0;
    if (error instanceof Error && /end of input|EOF/.test(error.message)) offset = text.length;
  }
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  const place = `${name}, line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
  const rest = text.slice(offset, offset + 24).trim();
  if (rest === '' || !/[}\]]/.test(text.slice(offset))) {
    return inputError(
      place,
      'The JSON ends before it is complete.',
      'The file may be cut short: save or copy it again.',
    );
  }
  const suggestion = /^[}\]]/.test(rest)
    ? 'Look for a comma too many before it, or a bracket that does not match.'
    : 'Look for a missing comma, or a name without straight double quotes. JSON has no comments.';
  return inputError(place, `The JSON is malformed at ${quote(rest.split(/[\r\n]/)[0])}.`, suggestion);
}

export async function parseJson(name: string, text: string): Promise<unknown> {
  if (holdsTooMuch(text)) {
    throw inputError(
      name,
      'It holds more values than the largest shop or plan.',
      'Check that it is the right file, or split the shop.',
    );
  }
  try {
    return JSON.parse(text);
  } catch {
    throw await syntaxError(name, text);
  }
}
