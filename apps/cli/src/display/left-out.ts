import { joinWords, quote } from '@shopcrew/primitives';

/** For an answer that counts people by their training alone. Empty if it leaves nothing out. */
export function describeLeftOut(keys: string[] | undefined): string {
  return keys
    ? `This counts people by their training alone, with all shifts together. It leaves out ${joinWords(keys.map((key) => quote(key)))}, which \`plan\` honours.`
    : '';
}
