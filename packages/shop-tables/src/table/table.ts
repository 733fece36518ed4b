// A decided table and its columns, which give their cells and can say where each one is.
import { count, quote } from '@shopcrew/primitives';
import { type Cell, isLabelled, type LabelledCell, textOf, wordOf } from '@shopcrew/spreadsheet';
import { isRun, isUnplanned, type Kind, type Role } from '../fields/tables.ts';
import type { Decisions, Doubt } from '../mapping/decisions.ts';
import type { Guess, Guesses } from '../mapping/guesses.ts';
import type { TableOptions } from '../options.ts';
import type { Findings } from './findings.ts';
import type { Heading } from './heading.ts';
import { dataRows, type Layout, placeOfColumn, placeOfRow } from './layout.ts';

const TOTAL = /^(grand|sub)?(totals?|sum|summe|gesamt|gesamtsumme|ergebnis|totaal|totale)$/;

export function isTotalLabel(text: string): boolean {
  return text.split(/[\s:]+/).some((word) => TOTAL.test(wordOf(word)));
}

/** What all the tables of one reading share. */
export interface Context {
  findings: Findings;
  options: TableOptions;
  /** About the tables as a whole. */
  decisions: Decisions;
  guesses: Guesses<Column>;
  /** `convert` wrote them, and nobody has saved them since. Each cell means just what it says, and nothing is tidied away. */
  isLiteral: boolean;
}

export class Table<K extends Kind = Kind> {
  readonly layout: Layout;
  readonly context: Context;
  readonly findings: Findings;
  readonly options: TableOptions;
  readonly guesses: Guesses<Column>;
  /** The rows of data. */
  readonly rows: number[];
  /** The places of the cells that have had a problem. */
  readonly faulty = new Set<string>();
  readonly #columns: Column[];

  constructor(layout: Layout, context: Context) {
    this.layout = layout;
    this.context = context;
    this.findings = context.findings;
    this.options = context.options;
    this.guesses = context.guesses;
    this.#columns = layout.headings.map((_, index) => new Column(this, index));
    this.rows = this.#withoutUnwanted(dataRows(layout, layout.roles));
  }

  column(role: Role<K>): Column | undefined {
    return this.#columns.find((column) => column.role === role);
  }

  columns(...roles: Role<K>[]): Column[] {
    return this.#columns.filter(({ role }) => roles.some((each) => each === role));
  }

  /** The run time, in whichever form. */
  get run(): Column | undefined {
    return this.#columns.find(({ role }) => isRun(role));
  }

  /** The columns that are not read. */
  get unused(): Column[] {
    return this.#columns.filter(
      ({ role }) => role === undefined || role === 'ignore' || isUnplanned(this.layout.kind, role),
    );
  }

  place(row: number): string {
    return placeOfRow(this.layout, row);
  }

  /** Decides a point about the table as a whole. */
  rule<T extends string>(name: string, choices: Readonly<Record<T, string>>, guess: NoInfer<T>, doubt?: Doubt): T {
    return this.layout.decisions.decide({ path: ['rules', name], choices, guess, doubt });
  }

  assume(name: string, only: Record<string, string>, doubt: Doubt | undefined): void {
    this.layout.decisions.assume(name, only, doubt);
  }

  alert(name: string, doubt: Omit<Doubt, 'level'>): void {
    this.layout.decisions.alert(name, doubt);
  }

  /** A totals row has such a label, and nothing in the columns that a real row needs. It is left out, with a note. */
  skipsTotal(row: number, ...needed: (Column | undefined)[]): boolean {
    const isEmpty = (column: Column | undefined): boolean =>
      !column || column.peek(row) === '' || isTotalLabel(column.peek(row));
    if (!needed.every(isEmpty)) return false;
    const texts = (this.layout.sheet.rows[row] ?? []).map(textOf).filter(Boolean);
    const isUnlabelled = row === this.rows.at(-1) && texts.length === 1 && /^[\d.,: ]+$/.test(texts[0]);
    if (!isUnlabelled && !texts.some(isTotalLabel)) return false;
    this.findings.notes.add(`Ignored the totals in ${this.layout.sheet.name}.`);
    return true;
  }

  /** The row's first text, by which a mapping knows it. */
  labelOf(row: number): string {
    return textOf(this.layout.sheet.rows[row]?.find((cell) => textOf(cell) !== ''));
  }

  /** Without the rows that the mapping leaves out, by their labels or because they are hidden. */
  #withoutUnwanted(rows: number[]): number[] {
    const { sheet, decisions } = this.layout;
    const hiddenRows = new Set(sheet.hiddenRows);
    const hidden = hiddenRows.size === 0 ? [] : rows.filter((row) => hiddenRows.has(row));
    const readsHidden =
      hidden.length === 0 ||
      this.rule('hiddenRows', { read: 'they are read', ignore: 'they are left out' }, 'read', {
        place: this.place(hidden[0]),
        message: `The sheet has ${count(hidden.length, 'row')} hidden or filtered out.`,
        done: 'Hidden rows were read like the others.',
      }) === 'read';
    const shown = readsHidden ? rows : rows.filter((row) => !hiddenRows.has(row));
    const kept = decisions.mentions('rows')
      ? shown.filter((row) => decisions.said(['rows', this.labelOf(row)]) !== 'ignore')
      : shown;
    if (kept.length < rows.length) {
      this.findings.notes.add(
        `Left out ${count(rows.length - kept.length, 'row')} of ${sheet.name}, as the mapping says.`,
      );
    }
    return kept;
  }
}

const ERROR_TEXT = /^#(REF!|VALUE!|DIV\/0!|N\/A|NAME\?|NUM!|NULL!|SPILL!|BEZUG!|WERT!|NV|#+)$/;

/** One column of a table, which can say where each of its cells is. */
export class Column {
  readonly table: Table;
  readonly index: number;
  readonly heading: Heading;
  readonly role: Role | undefined;
  /** Of its times, or the form of its other values, as the mapping names it. */
  readonly unit: string | undefined;

  constructor(table: Table, index: number) {
    this.table = table;
    this.index = index;
    this.heading = table.layout.headings[index];
    this.role = table.layout.roles[index];
    this.unit = table.layout.units.get(index);
  }

  /** Undefined for a blank. An error cell is reported, and stays an object that no reader accepts. */
  cell(row: number): Cell {
    const cell = this.table.layout.sheet.rows[row]?.[this.index];
    if (typeof cell === 'string') {
      const text = textOf(cell);
      return text.startsWith('#') && ERROR_TEXT.test(text) ? this.#refuse(row, text) : text || undefined;
    }
    if (isLabelled(cell)) return cell.number;
    return typeof cell === 'object' && 'error' in cell ? this.#refuse(row, cell.error) : cell;
  }

  text(row: number): string {
    const cell = this.labelled(row) ?? this.cell(row);
    return typeof cell === 'string' ? cell : textOf(cell);
  }

  /** The text of a cell that need not be read, so that an error in it is no problem. */
  peek(row: number): string {
    return textOf(this.table.layout.sheet.rows[row]?.[this.index]);
  }

  /** The cell, if it is a number that its format shows with words. */
  labelled(row: number): LabelledCell | undefined {
    const cell = this.table.layout.sheet.rows[row]?.[this.index];
    return isLabelled(cell) ? cell : undefined;
  }

  /** Without a row, of the whole column. */
  place(row?: number): string {
    return placeOfColumn(this.table.layout, this.index, row);
  }

  /** Returns a function that says what a word in this column means. A mapping's words under `*` hold for any column. */
  meanings<T extends string>(
    choices: Readonly<Record<T, string>>,
    guessOf: (word: string, column: Column) => Guess<T>,
  ): (word: string, row: number) => T {
    const { decisions } = this.table.layout;
    const known = new Map<string, T>();
    return (word, row) => {
      let meaning = known.get(word);
      if (meaning !== undefined) return meaning;
      const path = ['words', this.heading.name, word];
      const general = decisions.given(path) === undefined ? decisions.given(['words', '*', word]) : undefined;
      const { guess, doubt } = guessOf(word, this);
      const flag = general !== undefined && Object.hasOwn(choices, general) ? (general as T) : undefined;
      meaning = decisions.decide({ path, choices, guess, flag, doubt: doubt && { ...doubt, place: this.place(row) } });
      known.set(word, meaning);
      return meaning;
    };
  }

  /** Decides a point about the table as a whole, which this column's cell has brought up. */
  rule<T extends string>(
    name: string,
    choices: Readonly<Record<T, string>>,
    row: number,
    { guess, doubt }: Guess<NoInfer<T>>,
  ): T {
    return this.table.rule(name, choices, guess, doubt && { ...doubt, place: this.place(row) });
  }

  /** Only the first problem with a cell is kept, since the others follow from it. */
  problem(row: number, message: string, suggestion: string | (() => string)): void {
    const place = this.place(row);
    if (this.table.faulty.has(place)) return;
    this.table.faulty.add(place);
    this.table.findings.problem(place, message, suggestion, `${this.table.layout.sheet.place} ${this.index}`);
  }

  /** Reports that the cell is not a `what`. */
  reject(row: number, what: string, suggestion: string | (() => string)): void {
    const text = this.text(row);
    this.problem(row, text === '' ? `The ${what} is missing.` : `${quote(text)} is no ${what}.`, suggestion);
  }

  #refuse(row: number, error: string): Cell {
    const [what, remedy] = error.startsWith('#')
      ? [`the error ${error}`, 'Mend the formula, or type the value.']
      : [error, 'Open the workbook in a spreadsheet program and save it.'];
    this.problem(row, `The cell holds ${what}.`, remedy);
    return { error };
  }
}
