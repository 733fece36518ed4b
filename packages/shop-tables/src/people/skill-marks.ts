// Reads the cells of a skills table that say whether someone may work alone: ticks, levels, words and dates.
import { DAY } from '@shopcrew/core-model/time';
import { listNames, optionName } from '@shopcrew/primitives';
import { isTime, keyOf, parseDated } from '@shopcrew/spreadsheet';
import type { DateReader } from '../cells/dates.ts';
import { levelText } from '../cells/marks.ts';
import { numberParser } from '../cells/numbers.ts';
import { type Mark, MARKS, SKILL_DATES } from '../mapping/guesses.ts';
import type { Column, Table } from '../table/table.ts';
import type { Training } from './trainings.ts';

export interface Marking {
  dates: DateReader;
  /** When the plan begins, on the wall clock. */
  start: number;
  /** By level: the speed that the settings give it, in percent. */
  speeds: ReadonlyMap<number, number>;
}

const NUMBERS = { speeds: 'they are speeds', levels: 'they are levels, and everyone works at full speed' };
/** A workbook stores 80% as 0.8. Levels go up to the one, and percentages begin at the other. */
const MOST_SHARE = 1.5;
const LEAST_PERCENT = 20;

export class SkillMarks {
  /** The levels above 0 that have been met. */
  readonly #levels = new Set<number>();
  readonly #table: Table<'skills'>;
  /** The keys of all the marks in the table. */
  readonly #all = new Set<string>();
  readonly #known = new Map<string, Mark>();
  readonly #dates: DateReader;
  readonly #today: number;
  readonly #columns: Column[];
  readonly #rows: number[];
  readonly #speeds: ReadonlyMap<number, number>;
  /** What a bare number is multiplied by to give a speed, or 0 if it is a level. */
  #scale: number | undefined;
  #dateRule: keyof typeof SKILL_DATES | undefined;

  constructor(table: Table<'skills'>, columns: Column[], rows: number[], { dates, start, speeds }: Marking) {
    this.#speeds = speeds;
    this.#table = table;
    this.#dates = dates;
    this.#today = Math.floor(start / DAY);
    this.#columns = columns;
    this.#rows = rows;
    for (const column of columns) for (const row of rows) this.#all.add(keyOf(column.peek(row)));
    this.#all.delete('');
  }

  /** Returns undefined for someone who may not work alone. */
  reader(column: Column): (row: number) => Omit<Training, 'name'> | undefined {
    const parse = numberParser(column);
    const { minLevel = 0 } = this.#table.options;
    return (row) => {
      const text = column.text(row);
      if (text === '') return undefined;
      if (this.#daysOf(column, row).length > 0) return this.#isInDate(column, row) ? {} : undefined;
      const given = this.#table.layout.decisions.given(['marks', text]);
      const number = given === undefined ? parse(levelText(text), row) : undefined;
      const mark = number === undefined ? this.#markOf(text, column, row) : undefined;
      if (mark === 'trained' || mark === 'untrained') return mark === 'trained' ? {} : undefined;
      const level = number ?? Number(mark);
      if (level < 0) column.reject(row, 'skill mark', 'Write x, yes or a level; or leave it blank.');
      if (!(level > 0)) return undefined;
      const scale = number === undefined ? 0 : this.#scaleOf(text, column, row);
      if (scale === 0) this.#levels.add(level);
      const speed = scale === 0 ? this.#speeds.get(level) : level * scale;
      return level >= minLevel && speed !== 0 ? { speed, level: scale === 0 ? level : undefined } : undefined;
    };
  }

  noteLevels(): void {
    if (this.#levels.size < 2 || this.#speeds.size > 0 || this.#table.options.minLevel !== undefined) return;
    const levels = listNames([...this.#levels].sort((a, b) => a - b).map(String));
    this.#table.findings.notes.add(
      `Skill levels differ (${levels}). Any above 0 counts as trained; ${optionName('minLevel')} changes that.`,
    );
  }

  #markOf(text: string, column: Column, row: number): Mark {
    let mark = this.#known.get(text);
    if (mark) return mark;
    const { guess, doubt } = this.#table.guesses.mark(text, this.#all);
    const point = {
      path: ['marks', text],
      choices: MARKS,
      guess,
      doubt: doubt && { ...doubt, place: column.place(row) },
    };
    mark = this.#table.layout.decisions.decide<Mark>(point);
    this.#known.set(text, mark);
    return mark;
  }

  /** The days that a cell could mean. Which of day and month comes first matters only if one of them is still to come. */
  #daysOf(column: Column, row: number): number[] {
    const cell = column.cell(row);
    if (isTime(cell)) return cell.showsDate ? [Math.floor(cell.moment / DAY)] : [];
    if (typeof cell !== 'string' || cell.length < 6) return [];
    return Object.values(parseDated(cell.replace(/^(\d{4}-\d\d)$/, '$1-01'))).flatMap((dated) =>
      dated ? [Math.floor(dated.moment / DAY)] : [],
    );
  }

  #isInDate(column: Column, row: number): boolean {
    const days = this.#daysOf(column, row);
    const isInDoubt = days.some((day) => day > this.#today) && days.some((day) => day <= this.#today);
    const day = isInDoubt ? Math.floor((this.#dates.read(column, row)?.moment ?? 0) / DAY) : days[0];
    this.#dateRule ??= this.#decideDates();
    return this.#dateRule === 'any' || (this.#dateRule === 'expiry' ? day >= this.#today : day <= this.#today);
  }

  #decideDates(): keyof typeof SKILL_DATES {
    const all = this.#columns.flatMap((each) => this.#rows.flatMap((row) => this.#daysOf(each, row).slice(0, 1)));
    const toCome = all.filter((day) => day > this.#today).length;
    const { guess, doubt } = this.#table.guesses.skillDates(toCome / all.length);
    return this.#table.rule('dates', SKILL_DATES, guess, doubt && { ...doubt, place: this.#table.layout.sheet.place });
  }

  #scaleOf(text: string, column: Column, row: number): number {
    if (text.endsWith('%')) return Number(this.#table.rule('percentages', NUMBERS, 'speeds') === 'speeds');
    this.#scale ??= this.#decideScale(column, row);
    return this.#scale;
  }

  /** Without a percent sign, numbers are speeds only if they cannot well be levels. */
  #decideScale(column: Column, row: number): number {
    const numbers = [...this.#all].map((text) => Number(text.replace(',', '.'))).filter((number) => number > 0);
    const areShares = numbers.every((number) => number <= MOST_SHARE) && !numbers.every(Number.isInteger);
    const arePercent = numbers.every((number) => number >= LEAST_PERCENT && number <= 100 * MOST_SHARE);
    if (numbers.length === 0 || (!areShares && !arePercent) || numbers.every((number) => number === 100)) return 0;
    const isSure =
      areShares && typeof column.cell(row) === 'number' && numbers.some((number) => (number * 4) % 1 !== 0);
    const doubt = {
      place: this.#table.layout.sheet.place,
      message: `Marks such as ${numbers.find((number) => number !== 1 && number !== 100) ?? ''} could be speeds or levels.`,
      done: 'They were read as speeds.',
    } as const;
    if (this.#table.rule('numbers', NUMBERS, 'speeds', isSure ? undefined : doubt) === 'levels') return 0;
    return areShares ? 100 : 1;
  }
}
