import { DAY } from '@shopcrew/core-model/time';
import { optionName, quote } from '@shopcrew/primitives';
import { type Cell, type Dated, type DateOrder, isTime, parseDated, textOf, wholeMinutes } from '@shopcrew/spreadsheet';
import type { Column } from '../table/table.ts';
import { unitOf } from './units.ts';

/** The serial numbers of the years 2000 to 2099 in Excel, and of 1970-01-01. */
export const SERIALS = { least: 36_526, most: 73_050, epoch: 25_569 };

/** Reads the date columns of all tables together, since one of them can show the order of day and month for another. */
export class DateReader {
  readonly #columns: Column[];
  readonly #parsed = new Map<string, Record<DateOrder, Dated | undefined>>();
  readonly #orders = new Map<string, DateOrder[]>();
  #shownByAll: DateOrder[] | undefined;
  /** The order is in the mapping, for a week whose dates do not show it. */
  #isRecorded = false;

  constructor(columns: (Column | undefined)[]) {
    this.#columns = columns.filter((column) => column !== undefined);
  }

  /** Undefined if the cell is no date.  */
  read(column: Column, row: number): Dated | undefined {
    const cell = column.cell(row);
    if (isTime(cell)) {
      return cell.days < 3000
        ? undefined
        : { moment: wholeMinutes(Math.round(cell.moment * 60) / 60), hasTime: cell.showsTime || cell.days % 1 !== 0 };
    }
    if (typeof cell !== 'string' && typeof cell !== 'number') return undefined;
    if (unitOf(column.labelled(row)?.after ?? '') !== undefined) return undefined;
    if (/^[\d.,]+$/.test(String(cell)) && !/\..*\./.test(String(cell))) return this.#fromNumber(column, cell);
    const { dmy, mdy } = this.#parse(String(cell));
    if (dmy?.moment === mdy?.moment) return dmy;
    return { dmy, mdy }[column.table.options.dateOrder ?? this.#orderOf(column, row, String(cell))];
  }

  /** Where dates are expected, a bare number may be 20270312, or a date whose format was lost. */
  #fromNumber(column: Column, cell: Cell): Dated | undefined {
    const { heading, table, unit } = column;
    const text = textOf(cell).replace(',', '.');
    const serial = Number(text);
    const isOfJob = column.role === 'due' || column.role === 'release';
    const mayBeTime = table.layout.kind === 'away' || column.role === 'lockStart';
    if ((isOfJob && unit !== 'dates') || (table.context.isLiteral && mayBeTime)) return undefined;
    if (/^20\d{6}$/.test(text)) return this.#parse(text).dmy;
    if (!(serial >= SERIALS.least && serial <= SERIALS.most)) return undefined;
    table.findings.notes.add(`Read the numbers under ${quote(heading.text)} as a spreadsheet's dates.`);
    return { moment: Math.round((serial - SERIALS.epoch) * DAY), hasTime: serial % 1 !== 0 };
  }

  #parse(text: string): Record<DateOrder, Dated | undefined> {
    const parsed = this.#parsed.get(text) ?? parseDated(text);
    this.#parsed.set(text, parsed);
    return parsed;
  }

  /** The orders that some cell of the column can only be read in. */
  #ordersShown({ table, index }: Column): DateOrder[] {
    const key = `${table.layout.sheet.place} ${index}`;
    let orders = this.#orders.get(key);
    if (!orders) {
      const dates = [...new Set(table.rows.map((row) => textOf(table.layout.sheet.rows[row]?.[index])))].map((text) =>
        this.#parse(text),
      );
      orders = (['dmy', 'mdy'] as const).filter((order) =>
        dates.some((date) => date[order] && !(date.dmy && date.mdy)),
      );
      this.#orders.set(key, orders);
    }
    return orders;
  }

  /** The column's own dates decide; then the mapping; then the other columns. */
  #orderOf(column: Column, row: number, text: string): DateOrder {
    const { decisions } = column.table.context;
    const own = this.#ordersShown(column);
    if (own.length > 1) {
      column.problem(
        row,
        'The column has dates with the day first, and others with the month first.',
        'Write them all one way, such as 2027-03-12.',
      );
      return this.#parse(text).dmy ? 'dmy' : 'mdy';
    }
    this.#shownByAll ??= [...new Set(this.#columns.flatMap((other) => this.#ordersShown(other)))];
    const shown = this.#shownByAll;
    // Nobody writes the month first with dots.
    if (shown.length === 0 && /\d\.\s?\d+\./.test(text)) return 'dmy';
    if (own.length === 1 && (shown.length > 1 || this.#isRecorded)) return own[0];
    this.#isRecorded = true;
    const doubt = {
      level: 'ask',
      place: column.place(row),
      message: `In ${quote(text)}, the day or the month could come first.`,
      howToSay: `Say which, with ${optionName('dateOrder', 'dmy')} or ${optionName('dateOrder', 'mdy')}.`,
    } as const;
    const choices = { dmy: 'the day first', mdy: 'the month first' };
    const guess = shown.length === 1 ? shown[0] : 'dmy';
    const order = decisions.decide({
      path: ['dateOrder'],
      choices,
      guess,
      doubt: shown.length === 1 ? undefined : doubt,
    });
    return own.at(0) ?? order;
  }
}
