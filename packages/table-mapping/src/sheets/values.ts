// What a column's values look like. These are hints for proposing, and read numbers and dates loosely.
import { readMark, unitOf } from '@shopcrew/shop-tables';
import { type Cell, isLabelled, isTime, keyOf, parseDated, textOf } from '@shopcrew/spreadsheet';
import { knowsMark } from '../words/skill-marks.ts';

/** A few odd cells, such as a total or a slip, do not change what a column is. */
const NEARLY_ALL = 0.75;
const CLOCK = /^\d+:[0-5]\d(:[0-5]\d)?$/;

export function median(numbers: number[]): number {
  return numbers.toSorted((a, b) => a - b).at(numbers.length >> 1) ?? NaN;
}

function numberIn(cell: Cell, text: string): number {
  if (typeof cell === 'number') return cell;
  if (isLabelled(cell)) return cell.number;
  return /^-?\d+([.,]\d+)?%?$/.test(text) ? parseFloat(text.replace(',', '.')) : NaN;
}

function isDate(cell: Cell, text: string): boolean {
  if (isTime(cell)) return cell.showsDate;
  if (!/\d.*\d.*\d/.test(text) || /^\d{1,7}$|^\d{9,}$/.test(text)) return false;
  const { dmy, mdy } = parseDated(text);
  return (dmy ?? mdy) !== undefined;
}

/** A length of time that says its own unit: `1:30`, `45 min`, or a workbook's time. */
function isOwnLength(cell: Cell, text: string): boolean {
  if (isTime(cell)) return !cell.showsDate;
  return (
    CLOCK.test(text) || /^PT?\d/.test(text) || unitOf(/^-?\d[\d.,]*\s*(\p{L}+)/u.exec(text)?.[1] ?? '') !== undefined
  );
}

export class Values {
  /** By row of the sample, blanks too. */
  readonly cells: Cell[];
  readonly texts: string[];
  /** NaN for a cell that is no number. */
  readonly numbers: number[];
  /** The keys of the cells that are not blank. */
  readonly distinct: Set<string>;
  readonly filled: number;

  constructor(cells: Cell[]) {
    this.cells = cells;
    this.texts = cells.map(textOf);
    this.numbers = cells.map((cell, i) => numberIn(cell, this.texts[i]));
    const filled = this.texts.filter(Boolean);
    this.distinct = new Set(filled.map(keyOf));
    this.filled = filled.length;
  }

  get amounts(): number[] {
    return this.numbers.filter((number) => !Number.isNaN(number));
  }

  get areNumbers(): boolean {
    return this.filled > 0 && this.amounts.length >= NEARLY_ALL * this.filled;
  }

  get areWhole(): boolean {
    return this.areNumbers && this.amounts.every(Number.isInteger);
  }

  get areDates(): boolean {
    return this.#nearlyAll(isDate);
  }

  get haveOwnUnit(): boolean {
    return this.#nearlyAll(isOwnLength);
  }

  get areLengths(): boolean {
    return this.#nearlyAll((cell, text) => isOwnLength(cell, text) || !Number.isNaN(numberIn(cell, text)));
  }

  /** Times of day, alone or after a date. */
  get areClocks(): boolean {
    return this.#nearlyAll((cell, text) => (isTime(cell) ? cell.showsTime : /\d[:h]\d\d|\d ?[ap]m$/i.test(text)));
  }

  get areYesOrNo(): boolean {
    return this.#nearlyAll((cell, text) => readMark(cell) !== undefined || /^[01]$/.test(text));
  }

  /** A blank column may be one of them. */
  get areSkillMarks(): boolean {
    return this.filled === 0 || this.#nearlyAll((cell, text) => knowsMark(text) || isDate(cell, text));
  }

  get areAllDifferent(): boolean {
    return this.distinct.size === this.filled;
  }

  /** Whether any cell says more than a blank would. */
  get saySomething(): boolean {
    return this.texts.some(
      (text, i) => !/^[0:.,%]*$/.test(text) && this.numbers[i] !== 0 && readMark(this.cells[i]) !== false,
    );
  }

  /** The share of the different values that are among these keys. */
  shareIn(keys: ReadonlySet<string>): number {
    return [...this.distinct].filter((key) => keys.has(key)).length / Math.max(1, this.distinct.size);
  }

  /** Only the first cells are tried, since a date is slow to read. */
  #nearlyAll(test: (cell: Cell, text: string) => boolean): boolean {
    let tried = 0;
    let passed = 0;
    for (let i = 0; i < this.texts.length && tried < 100; i++) {
      if (this.texts[i] === '') continue;
      tried++;
      if (test(this.cells[i], this.texts[i])) passed++;
    }
    return tried > 0 && passed >= NEARLY_ALL * tried;
  }
}
