// Numbers as people write them: with a decimal point or comma, and with thousands set apart.
import { optionName, quote } from '@shopcrew/primitives';
import { textOf } from '@shopcrew/spreadsheet';
import { isRun } from '../fields/tables.ts';
import type { Doubt } from '../mapping/decisions.ts';
import type { Column, Table } from '../table/table.ts';

type DecimalMark = '.' | ',';

const FORMS: Record<DecimalMark, RegExp> = {
  '.': /^[+-]?(\d+|[1-9]\d{0,2}([, ']\d{3})+|(?=\.\d))(\.\d*)?(e[+-]?\d+)?$/i,
  ',': /^[+-]?(\d+|[1-9]\d{0,2}([. ']\d{3})+|(?=,\d))(,\d*)?(e[+-]?\d+)?$/i,
};

const AFTER_AMOUNT = /(?<=\d)\s*(%|pcs?|pieces?|ea|each|units?|nos|stk|st|stück|uds?)\.?$/i;

function tidy(text: string): string {
  return text.normalize('NFKC').replace(/[−–]/g, '-').replace(/’/g, "'").replace(/^'/, '').trim();
}

function valueWith(text: string, mark: DecimalMark): number | undefined {
  if (!FORMS[mark].test(text)) return undefined;
  return Number(mark === '.' ? text.replace(/[, ']/g, '') : text.replace(/[. ']/g, '').replace(',', '.'));
}

/** The marks that some cell of these columns can only be read with. */
function marksShown({ layout, rows }: Table, columns: number[]): Set<DecimalMark> {
  const marks = new Set<DecimalMark>();
  for (const row of rows) {
    for (const index of columns) {
      const cell = layout.sheet.rows[row]?.[index];
      const text = typeof cell === 'string' ? tidy(textOf(cell)).replace(/\s*\p{L}+$/u, '') : '';
      const possible = (['.', ','] as const).filter((mark) => FORMS[mark].test(text));
      if (possible.length === 1) marks.add(possible[0]);
    }
  }
  return marks;
}

const NUMERIC = ['duration', 'setup', 'timeAt', 'quantity', 'remaining', 'workLeft', 'due', 'release'];

/**
 * For 1,250 or 1.250: the option, else the column's other numbers, else the table's, else the mapping, else a CSV file's
 * separator. `doubt` is asked if all that fails.
 */
function decimalMark(column: Column, doubt: Doubt): DecimalMark {
  const { table } = column;
  const { decisions, options } = table.context;
  const numeric = table.layout.roles.flatMap((role, index) =>
    isRun(role) || NUMERIC.includes(role ?? '') ? [index] : [],
  );
  const own = marksShown(table, [column.index]);
  const shown = own.size > 0 ? own : marksShown(table, numeric);
  if (shown.size === 1 && !options.decimal) return [...shown][0];
  const { separator, name } = table.layout.sheet;
  const usual = separator === ';' ? 'comma' : 'point';
  const isUsual = shown.size === 0 && (separator === ',' || separator === ';');
  if (isUsual && !options.decimal && decisions.given(['decimal']) === undefined) {
    table.findings.notes.add(
      `Took the decimal mark in ${name} to be a ${usual}, as in most files with its separator; ${optionName('decimal')} changes that.`,
    );
    return usual === 'point' ? '.' : ',';
  }
  const choices = { point: 'a decimal point', comma: 'a decimal comma' };
  return decisions.decide({ path: ['decimal'], choices, guess: usual, flag: options.decimal, doubt }) === 'point'
    ? '.'
    : ',';
}

/** Reads a text from the column's `row` as a number. Undefined if it is none. */
export function numberParser(column: Column): (text: string, row: number) => number | undefined {
  let mark: DecimalMark | undefined;
  return (raw, row) => {
    if (/^\d+$/.test(raw)) return Number(raw);
    const text = tidy(raw);
    const point = valueWith(text, '.');
    const comma = valueWith(text, ',');
    if (point === undefined || comma === undefined || point === comma) return point ?? comma;
    mark ??= decimalMark(column, {
      level: 'ask',
      place: column.place(row),
      message: `${quote(raw)} could be ${point} or ${comma}.`,
      howToSay: `Say which mark is the decimal one, with ${optionName('decimal', 'point')} or ${optionName('decimal', 'comma')}.`,
    });
    return mark === '.' ? point : comma;
  };
}

/** Reads a column of amounts from 0 to `most`. Undefined for a blank, and for a bad cell, which it reports. */
export function amountReader(
  column: Column | undefined,
  what: string,
  most: number,
  whole: boolean,
): (row: number) => number | undefined {
  if (!column) return () => undefined;
  const parse = numberParser(column);
  return (row) => {
    const cell = column.cell(row);
    if (cell === undefined) return undefined;
    const value = typeof cell === 'string' ? parse(cell.replace(AFTER_AMOUNT, ''), row) : cell;
    if (typeof value === 'number' && value >= 0 && value <= most && (!whole || Number.isInteger(value))) return value;
    column.reject(row, what, `Write a ${whole ? 'whole ' : ''}number from 0 to ${most}.`);
    return undefined;
  };
}

/**
 * Reads a column of percentages up to `most`. A workbook stores 80% as 0.8, so where no bare number is above a hundredth of
 * `most`, they are all shares of 1.
 */
export function percentReader(column: Column | undefined, most: number): (row: number) => number | undefined {
  const read = amountReader(column, 'percentage', most, false);
  const isBare = (row: number): boolean => column?.peek(row).endsWith('%') === false;
  const areShares = column?.table.rows.every(
    (row) => !isBare(row) || !(Number(column.peek(row).replace(',', '.')) > most / 100),
  );
  return (row) => {
    const value = read(row);
    return value !== undefined && areShares && isBare(row) ? Math.round(value * 1e6) / 1e4 : value;
  };
}

/** In percent: the fastest that a machine or a person is taken to be. */
const FASTEST = 500;

/** Reads a column of speeds, where 0 and a blank say nothing. */
export function speedReader(columns: Column[]): (row: number) => number | undefined {
  const readers = columns.map((column) => percentReader(column, FASTEST));
  return (row) => readers.map((read) => read(row)).find(Boolean);
}
