import { Chunk, phraseOf } from './chunk.ts';
import { DECLARATION, MAIN, xmlText } from './markup.ts';

/** Excel refuses a longer text. */
const LONGEST_TEXT = 32_767;

/** Excel reads `_x000D_` as a character, unless its first sign is itself written that way. */
function escaped(text: string): string {
  return xmlText(text.slice(0, LONGEST_TEXT)).replace(/_(?=x[0-9A-F]{4}_)/gi, '_x005F_');
}

/** A workbook holds each text once, and its cells give the number. Such a cell is never a formula. */
export class SharedTexts {
  readonly #numbers = new Map<string, number>();

  numberOf(text: string): number {
    const known = this.#numbers.get(text);
    if (known !== undefined) return known;
    this.#numbers.set(text, this.#numbers.size);
    return this.#numbers.size - 1;
  }

  *chunks(): Generator<Uint8Array> {
    const plain = Uint8Array.from({ length: 127 }, (_, code) =>
      Number(code >= 32 && !'&<>_'.includes(String.fromCharCode(code))),
    );
    const [open, close] = ['<si><t xml:space="preserve">', '</t></si>'].map(phraseOf);
    const chunk = new Chunk();
    chunk.text(`${DECLARATION}<sst ${MAIN}>`);
    for (const text of this.#numbers.keys()) {
      chunk.phrase(open);
      if (text.length > LONGEST_TEXT || !chunk.ascii(text, plain)) chunk.text(escaped(text));
      chunk.phrase(close);
      if (chunk.isFull) yield chunk.take();
    }
    chunk.text('</sst>');
    yield chunk.take();
  }
}
