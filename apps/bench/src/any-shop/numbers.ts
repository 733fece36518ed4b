import { inputError, quote, range } from '@shopcrew/primitives';

/** The whole numbers of a text, one after another, without its `#` comments. */
export class Numbers {
  readonly #words: { word: string; line: number }[];
  #at = 0;

  constructor(text: string, firstLine = 1) {
    this.#words = text
      .split(/\r\n?|\n/)
      .flatMap((line, i) =>
        (line.replace(/#.*/, '').match(/\S+/g) ?? []).map((word) => ({ word, line: firstLine + i })),
      );
  }

  get isAtEnd(): boolean {
    return this.#at === this.#words.length;
  }

  next(what: string, least = 0, most = Infinity): number {
    if (this.isAtEnd) {
      throw inputError(`line ${this.#words.at(-1)?.line ?? 1}`, `A ${what} is missing.`, 'The file may be cut short.');
    }
    const { word, line } = this.#words[this.#at++];
    if (/^\d+$/.test(word) && Number(word) >= least && Number(word) <= most) return Number(word);
    throw inputError(`line ${line}`, `${quote(word)} is no ${what} of this file.`, 'Copy the file again.');
  }

  /** No count in a file is larger than the file. */
  count(what: string, least = 1): number {
    return this.next(`number of ${what}`, least, this.#words.length);
  }

  matrix(rows: number, columns: number): number[][] {
    return range(rows).map(() => range(columns).map(() => this.next('setup time')));
  }

  checkEnd(): void {
    if (this.isAtEnd) return;
    throw inputError(`line ${this.#words[this.#at].line}`, 'The file goes on after its end.', 'Check its counts.');
  }
}
