import { inputError } from '@shopcrew/core-model';
import { type InputFile, startsWith } from './input-file.ts';

/** By the byte-order mark, or else by the zero bytes that UTF-16 gives to digits, separators and Latin letters. */
function markedEncoding(bytes: Uint8Array): string | undefined {
  if (startsWith(bytes, 0xff, 0xfe)) return 'utf-16le';
  if (startsWith(bytes, 0xfe, 0xff)) return 'utf-16be';
  const head = bytes.subarray(0, 400);
  const [even, odd] = [0, 1].map((parity) => head.filter((byte, i) => byte === 0 && i % 2 === parity).length);
  if (Math.abs(even - odd) > head.length / 8) return odd > even ? 'utf-16le' : 'utf-16be';
  return undefined;
}

function decode(bytes: Uint8Array): string {
  const marked = markedEncoding(bytes);
  if (marked) return new TextDecoder(marked).decode(bytes);
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Without `stream`, Node 20 decodes this as Latin-1 and gets €, – and š wrong.
    return new TextDecoder('windows-1252').decode(bytes, { stream: true });
  }
}

/** The text of a file in UTF-8, UTF-16 or Windows-1252, without a byte-order mark or a DOS end mark. */
export function decodeText({ name, bytes }: InputFile): string {
  let text = decode(bytes).replace(/^\uFEFF+/, '');
  if (text.endsWith('\x1a')) text = text.slice(0, -1);
  if (text.includes('\0')) throw inputError(name, 'This is not a text file.', 'Save it again as UTF-8 text.');
  if (!/\S/.test(text)) throw inputError(name, 'The file is empty.', 'Check that it was saved in full.');
  return text;
}
