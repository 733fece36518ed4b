// Text as UTF-8, a chunk at a time. A table may have millions of cells, and a string for each takes several times as long.

/** In bytes. The first chunks are short, so that whoever takes them can begin at once. */
const SIZE = { first: 1 << 16, most: 1 << 20 };
/** More than a number takes, and than a phrase writes beyond its end. */
const SLACK = 32;
const ZERO = 48;

/** Text that is written often: its bytes, four to a word. */
export interface Phrase {
  words: Int32Array;
  length: number;
}

const ENCODER = /* @__PURE__ */ new TextEncoder();

export function utf8(text: string): Uint8Array {
  return ENCODER.encode(text);
}

export function phraseOf(text: string): Phrase {
  const bytes = utf8(text);
  const words = new Int32Array(Math.ceil(bytes.length / 4));
  for (let i = 0; i < bytes.length; i++) words[i >> 2] |= bytes[i] << (8 * (i & 3));
  return { words, length: bytes.length };
}

/** Gives a phrase another text, which must be ASCII and fit in its words. */
export function rephrase(phrase: Phrase, text: string): void {
  const { words } = phrase;
  for (let i = 0; i < words.length; i++) words[i] = 0;
  for (let i = 0; i < text.length; i++) words[i >> 2] |= text.charCodeAt(i) << (8 * (i & 3));
  phrase.length = text.length;
}

export class Chunk {
  #size = SIZE.first;
  #bytes = new Uint8Array(2 * SIZE.first);
  #view = new DataView(this.#bytes.buffer);
  #length = 0;

  get isFull(): boolean {
    return this.#length >= this.#size;
  }

  /** What has been written since the last time. */
  take(): Uint8Array {
    const taken = this.#bytes.slice(0, this.#length);
    this.#length = 0;
    this.#size = Math.min(SIZE.most, 2 * this.#size);
    return taken;
  }

  phrase({ words, length }: Phrase): void {
    const at = this.#reserve(length);
    const view = this.#view;
    for (let i = 0; i < words.length; i++) view.setInt32(at + 4 * i, words[i], true);
    this.#length = at + length;
  }

  byte(code: number): void {
    const at = this.#reserve(1);
    this.#bytes[at] = code;
    this.#length = at + 1;
  }

  /** Writes the text only if `allowed` has a 1 for the code of each character. Returns whether it did. */
  ascii(text: string, allowed: Uint8Array): boolean {
    const { length } = text;
    const at = this.#reserve(length);
    const bytes = this.#bytes;
    for (let i = 0; i < length; i++) {
      const code = text.charCodeAt(i);
      if (code >= allowed.length || allowed[code] === 0) return false;
      bytes[at + i] = code;
    }
    this.#length = at + length;
    return true;
  }

  text(text: string): void {
    const at = this.#reserve(3 * text.length);
    this.#length = at + ENCODER.encodeInto(text, this.#bytes.subarray(at)).written;
  }

  /** As `String` gives it. */
  number(value: number): void {
    if (value !== (value | 0)) {
      this.text(String(value));
      return;
    }
    if (value < 0) this.byte('-'.charCodeAt(0));
    let rest = Math.abs(value) >>> 0;
    const first = this.#reserve(0);
    const bytes = this.#bytes;
    let last = first;
    for (let power = 10; power <= rest; power *= 10) last++;
    this.#length = last + 1;
    for (; last >= first; last--) {
      const tens = (rest / 10) >>> 0;
      bytes[last] = ZERO + rest - 10 * tens;
      rest = tens;
    }
  }

  /** Returns where to write. */
  #reserve(length: number): number {
    if (this.#length + length + SLACK > this.#bytes.length) this.#grow(length);
    return this.#length;
  }

  #grow(length: number): void {
    const bytes = new Uint8Array(2 * (this.#length + length + SLACK));
    bytes.set(this.#bytes);
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer);
  }
}

/** Gives the phrase for a number, and makes each only once. */
export function phrasesFor(textOf: (key: number) => string): (key: number) => Phrase {
  const known = new Map<number, Phrase>();
  return (key) => {
    let phrase = known.get(key);
    if (!phrase) {
      phrase = phraseOf(textOf(key));
      known.set(key, phrase);
    }
    return phrase;
  };
}

export function joinChunks(chunks: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((length, chunk) => length + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}
