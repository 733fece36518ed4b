import { inputError, type InputFile, startsWith } from '@shopcrew/primitives';

/** By the byte-order mark, or else by the zero bytes that UTF-16 gives to digits, separators and Latin letters. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be';
  const head = bytes.subarray(0, 400);
  const [even, odd] = [0, 1].map((parity) => head.filter((byte, i) => byte === 0 && i % 2 === parity).length);
  if (Math.abs(even - odd) > head.length / 8) return odd > even ? 'utf-16le' : 'utf-16be';
  return undefined;
}

function decode({ name, bytes }: InputFile, notes: string[]): string {
  const marked = markedEncoding(bytes);
  if (marked) return new TextDecoder(marked).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Western text is next to never valid UTF-8 by chance, so a file with more good characters than bad is UTF-8 with a fault.
    const loose = new TextDecoder().decode(bytes);
    const [bad, foreign] = [/\uFFFD/g, /[^\p{ASCII}]/gu].map((kind) => loose.match(kind)?.length ?? 0);
    if (foreign > 2 * bad || startsWith(bytes, 0xef, 0xbb, 0xbf)) {
      const line = loose.slice(0, loose.indexOf('\uFFFD')).split('\n').length;
      throw inputError(
        `${name}, line ${line}`,
        'The file is in UTF-8, but a character here is not.',
        'Type it again, and save the file as UTF-8.',
      );
    }
    notes.push('Text that is not UTF-8 was read as Windows-1252; if names look wrong, save it as UTF-8.');
    // Without `stream`, Node 20 decodes this as Latin-1 and gets €, – and š wrong.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, without a byte-order mark or a DOS end mark. A guess is added to `notes`. */
export function decodeText(file: InputFile, notes: string[] = []): string {
  const { name } = file;
  let text = decode(file, notes).replace(/^\uFEFF+/, '');
  if (text.endsWith('\x1a')) text = text.slice(0, -1);
  if (text.includes('\0')) throw inputError(name, 'This is not a text file.', 'Save it again as UTF-8 text.');
  if (!/\S/.test(text)) throw inputError(name, 'The file is empty.', 'Check that it was saved in full.');
  return text;
}
