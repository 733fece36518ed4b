// The usual spellings of dates and times. A time zone in a cell is passed over: the time is taken as it is written.
import { DAY, dayNumber } from '@shopcrew/core-model/time';
import { quote } from '@shopcrew/primitives';
import { type Cell, isTime, textOf, wordOf } from '../sheet.ts';
import type { Column } from '../table.ts';
import { wholeMinutes } from './units.ts';

type Order = 'dmy' | 'mdy';

export interface Dated {
  moment: number;
  hasTime: boolean;
}

/** The starts of each month's name in English, German, French, Spanish, Italian and Dutch. */
const MONTHS = [
  'jan|ene|gen',
  'feb|fev',
  'mar|mrz|mrt|maa',
  'apr|avr|abr',
  'may|mai|mag|mei',
  'jun|juin|giu',
  'jul|juil|lug',
  'aug|aou|ago',
  'sep|set',
  'oct|okt|ott',
  'nov',
  'dec|dez|dic',
].map((starts) => new RegExp(`^(${starts})`));
/** The serial numbers of the years 2000 to 2099 in Excel, and of 1970-01-01. */
const SERIALS = { least: 36_526, most: 73_050, epoch: 25_569 };

/** `8:00`, `08:00:30`, `8.30`, `8 am`, `2:30 PM`, `0800` or `8`. In minutes. */
export function parseTimeOfDay(text: string): number | undefined {
  const parts = /^(\d\d?)(?:[:.h]?([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?)?\s*(?:([ap])\.?m\.?|h|uhr)?$/i.exec(
    text.normalize('NFKC'),
  );
  if (!parts) return undefined;
  const [hours, half] = [Number(parts[1]), parts.at(4)?.toLowerCase()];
  const minutes =
    60 * (half ? (hours % 12) + (half === 'p' ? 12 : 0) : hours) +
    Number(parts.at(2) ?? 0) +
    Number(parts.at(3)?.replace(',', '.') ?? 0) / 60;
  return minutes <= DAY && (!half || hours <= 12) ? wholeMinutes(minutes) : undefined;
}

/** The day numbers that a date could mean, under each order. */
function readDay(date: string): Record<Order, number | undefined> {
  const day = (year: string, month: number, number: string): number | undefined =>
    year.length === 2 || year.length === 4
      ? dayNumber(Number(year.length === 2 ? `20${year}` : year), month, Number(number))
      : undefined;
  const either = (value: number | undefined): Record<Order, number | undefined> => ({ dmy: value, mdy: value });
  const numbers = (/^\d{8}$/.test(date) ? date.replace(/(....)(..)/, '$1-$2-') : date).match(/\d+/g) ?? [];
  const month = (date.match(/\p{L}{3,}/gu) ?? [])
    .map((word) => MONTHS.findIndex((name) => name.test(wordOf(word))) + 1)
    .findLast(Boolean);
  if (month !== undefined && numbers.length === 2)
    return either(numbers[0].length === 4 ? day(numbers[0], month, numbers[1]) : day(numbers[1], month, numbers[0]));
  if (numbers.length !== 3 || !/^(\p{L}+\.?,?\s+)?(\d{8}|\d+([-/.年]\s?)\d+[-/.月]\s?\d+[.日]?)$/u.test(date))
    return either(undefined);
  const [first, second, third] = numbers as string[];
  if (first.length === 4) return either(day(first, Number(second), third));
  return { dmy: day(third, Number(second), first), mdy: day(third, Number(first), second) };
}

/** What a text could mean under each order. */
export function parseDated(raw: string): Record<Order, Dated | undefined> {
  const text = raw.normalize('NFKC');
  const timed =
    /^(.+?)(?:T|,?\s+(?:at\s+)?)(\d\d?(?::\d\d(?::[\d.,]+)?\s*(?:[ap]\.?m\.?|uhr)?|\s*[ap]\.?m\.?))\s*(?:Z|UTC|[+-]\d\d(?::?\d\d)?)?$/i.exec(
      text,
    );
  const minutes = timed ? parseTimeOfDay(timed[2].trim()) : 0;
  const days = readDay(timed?.[1] ?? text);
  const dated = (day: number | undefined): Dated | undefined =>
    day === undefined || minutes === undefined ? undefined : { moment: day * DAY + minutes, hasTime: timed !== null };
  return { dmy: dated(days.dmy), mdy: dated(days.mdy) };
}

/** Reads the date columns of all tables together, since one of them can show the order of day and month for another. */
export class DateReader {
  readonly #columns: Column[];
  readonly #parsed = new Map<string, Record<Order, Dated | undefined>>();
  readonly #orders = new Map<string, Order[]>();

  constructor(columns: (Column | undefined)[]) {
    this.#columns = columns.filter((column) => column !== undefined);
  }

  /** Undefined if the cell is no date. One that is in doubt is reported, and then read either way. */
  read(column: Column, row: number): Dated | undefined {
    const cell = column.cell(row);
    if (isTime(cell))
      return cell.days < 3000
        ? undefined
        : { moment: wholeMinutes(Math.round(cell.moment * 60) / 60), hasTime: cell.showsTime || cell.days % 1 !== 0 };
    if (typeof cell !== 'string' && typeof cell !== 'number') return undefined;
    if (/^[\d.,]+$/.test(String(cell)) && !/\..*\./.test(String(cell))) return this.#fromNumber(column, cell);
    const { dmy, mdy } = this.#parse(String(cell));
    if (dmy?.moment === mdy?.moment) return dmy;
    const order =
      column.table.options.dateOrder ??
      this.#orderOf(column, row, String(cell), dmy !== undefined && mdy !== undefined);
    return order === 'mdy' ? mdy : order === 'dmy' ? dmy : (dmy ?? mdy);
  }

  /** Where dates are expected, a bare number may be 20270312, or a date whose format was lost. */
  #fromNumber(column: Column, cell: Cell): Dated | undefined {
    const { heading, table } = column;
    const text = textOf(cell).replace(',', '.');
    const serial = Number(text);
    const isCompact = /^20\d{6}$/.test(text);
    if (heading.unit !== undefined || !(isCompact || (serial >= SERIALS.least && serial <= SERIALS.most)))
      return undefined;
    const saysDate = (other: Column): boolean =>
      other.table === table && /date|day|termin|datum|deadline|value/i.test(other.heading.text);
    if (!this.#columns.some(saysDate)) {
      if (!table.options.unit)
        table.findings.notes.add(
          `Read the numbers under ${quote(heading.text)} as times from the start. If they are dates, put "date" in the heading.`,
        );
      return undefined;
    }
    if (isCompact) return this.#parse(text).dmy;
    table.findings.notes.add(
      `Read the numbers under ${quote(heading.text)} as Excel dates. If they are minutes, add (min) to the heading.`,
    );
    return { moment: Math.round((serial - SERIALS.epoch) * DAY), hasTime: serial % 1 !== 0 };
  }

  #parse(text: string): Record<Order, Dated | undefined> {
    const parsed = this.#parsed.get(text) ?? parseDated(text);
    this.#parsed.set(text, parsed);
    return parsed;
  }

  /** The orders that some cell of the column can only be read in. */
  #ordersShown({ table, index }: Column): Order[] {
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

  #orderOf(column: Column, row: number, text: string, inDoubt: boolean): Order | undefined {
    const own = this.#ordersShown(column);
    const shown = own.length > 0 ? own : [...new Set(this.#columns.flatMap((other) => this.#ordersShown(other)))];
    if (shown.length === 1) return shown[0];
    // Nobody writes the month first with dots.
    if (shown.length === 0 && /\d\.\s?\d+\./.test(text)) return 'dmy';
    if (own.length > 1)
      column.problem(
        row,
        'The column has dates with the day first, and others with the month first.',
        'Write them all one way, such as 2027-03-12.',
      );
    else if (inDoubt)
      column.problem(
        row,
        `In ${quote(text)}, the day or the month could come first.`,
        'Say which, with --date-order dmy or --date-order mdy.',
      );
    return undefined;
  }
}
