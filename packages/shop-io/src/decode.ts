import { inputError, type InputFile, optionName, startsWith } from '@shopcrew/primitives';

/** By the byte-order mark, or else by the zero bytes that UTF-16 gives to digits, separators and Latin letters. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be';
  const head = bytes.subarray(0, 400);
  const [even, odd] = [0, 1].map((parity) => head.filter((byte, i) => byte === 0 && i % 2 === parity).length);
  if (Math.abs(even - odd) > head.length / 8) return odd > even ? 'utf-16le' : 'utf-16be';
  return undefined;
}

/** The Windows code pages that the Encoding Standard knows only by name. */
const CODE_PAGES = new Map([
  ['932', 'shift_jis'],
  ['936', 'gbk'],
  ['949', 'euc-kr'],
  ['950', 'big5'],
]);

/** The standard name of an encoding that is given by any of its names, or by its code page. Undefined if there is none. */
export function encodingNamed(name: string): string | undefined {
  const page = /^(?:cp|windows)?[- ]?(\d+)$/i.exec(name.trim())?.[1];
  try {
    return new TextDecoder(page === undefined ? name : (CODE_PAGES.get(page) ?? `windows-${page}`)).encoding;
  } catch {
    return undefined;
  }
}

/** A byte that is no character becomes U+FFFD. */
function decodeLoosely(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  // Without `stream`, Node 20 decodes Windows-1252 as Latin-1 and gets €, – and š wrong.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function placeOfFault(name: string, loose: string): string {
  return `${name}, line ${loose.slice(0, loose.indexOf('\uFFFD')).split('\n').length}`;
}

/** For a file that is neither marked nor valid UTF-8. */
function decodeOther({ name, bytes }: InputFile, notes: string[], encoding: string | undefined): string {
  const isMarkedUtf8 = startsWith(bytes, 0xef, 0xbb, 0xbf);
  if (encoding !== undefined && !isMarkedUtf8) {
    const text = decodeLoosely(bytes, encoding);
    if (!text.includes('\uFFFD')) return text;
    throw inputError(
      placeOfFault(name, text),
      `A character here is not ${encoding}.`,
      `Check ${optionName('encoding')}, or save the file as UTF-8.`,
    );
  }
  // Western text is next to never valid UTF-8 by chance, so a file with more good characters than bad is UTF-8 with a fault.
  const loose = decodeLoosely(bytes, 'utf-8');
  const [bad, foreign] = [/\uFFFD/g, /[^\p{ASCII}]/gu].map((kind) => loose.match(kind)?.length ?? 0);
  if (foreign > 2 * bad || isMarkedUtf8) {
    throw inputError(
      placeOfFault(name, loose),
      'The file is in UTF-8, but a character here is not.',
      'Type it again, and save the file as UTF-8.',
    );
  }
  notes.push(
    `Text that is not UTF-8 was read as Windows-1252. If names look wrong, give its code page with ${optionName('encoding')}.`,
  );
  return decodeLoosely(bytes, 'windows-1252');
}

function decode(file: InputFile, notes: string[], encoding: string | undefined): string {
  const marked = markedEncoding(file.bytes);
  if (marked) return new TextDecoder(marked).decode(file.bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(file.bytes);
  } catch {
    return decodeOther(file, notes, encoding);
  }
}

/**
 * The text of a file, without a byte-order mark or a DOS end mark. `encoding` is for a file that is neither UTF-8 nor
 * UTF-16, so one folder may hold both kinds. Without it, the guess is added to `notes`.
 */
export function decodeText(file: InputFile, notes: string[] = [], encoding?: string): string {
  const { name } = file;
  let text = decode(file, notes, encoding && encodingNamed(encoding)).replace(/^\uFEFF+/, '');
  if (text.endsWith('\x1a')) text = text.slice(0, -1);
  if (text.includes('\0')) throw inputError(name, 'This is not a text file.', 'Save it again as UTF-8 text.');
  if (!/\S/.test(text)) throw inputError(name, 'The file is empty.', 'Check that it was saved in full.');
  return text;
}
