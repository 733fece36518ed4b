import type { Changeover } from '@shopcrew/core-model';

/** A machine that is set up for nothing, or an operation without a family. */
export const NO_FAMILY = -1;
const ANY = -2;
/** A table of times is kept for up to this many pairs of families. */
const MOST_KEPT = 2 ** 16;

/** The time for one machine to go from one family to another. The machines of a group share one, unless a row names one. */
export class Changeovers {
  readonly isFree: boolean;
  readonly #families: number;
  /** By pair, with `ANY` for a side that is left out: the position of the first row for it. */
  readonly #first = new Map<number, number>();
  readonly #rows: Changeover[];
  /** By pair. NaN until it is asked for. */
  #kept: Float64Array | undefined;

  /** `rows` are those that hold for the machine. `families` numbers the families that operations or machines have. */
  constructor(rows: Changeover[], families: Map<string, number>) {
    this.#families = families.size;
    this.#rows = rows;
    this.isFree = rows.every(({ duration }) => duration === 0);
    rows.forEach((row, i) => {
      const [from, to] = [row.from, row.to].map((name) => (name === undefined ? ANY : families.get(name)));
      if (from === undefined || to === undefined || this.#first.has(this.#keyOf(from, to))) return;
      this.#first.set(this.#keyOf(from, to), i);
    });
  }

  time(from: number, to: number): number {
    if (to === NO_FAMILY || from === to || this.isFree) return 0;
    const pairs = (this.#families + 2) ** 2;
    if (pairs > MOST_KEPT) return this.#lookUp(from, to);
    this.#kept ??= new Float64Array(pairs).fill(NaN);
    const key = this.#keyOf(from, to);
    if (Number.isNaN(this.#kept[key])) this.#kept[key] = this.#lookUp(from, to);
    return this.#kept[key];
  }

  #keyOf(from: number, to: number): number {
    return (from + 2) * (this.#families + 2) + to + 2;
  }

  #lookUp(from: number, to: number): number {
    const at = (a: number, b: number): number => this.#first.get(this.#keyOf(a, b)) ?? Infinity;
    const first = Math.min(at(from, to), at(from, ANY), at(ANY, to), at(ANY, ANY));
    return first === Infinity ? 0 : this.#rows[first].duration;
  }
}
