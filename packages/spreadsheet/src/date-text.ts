// The usual spellings of dates and times. A time zone in a cell is passed over: the time is taken as it is written.
import { DAY, dayNumber } from '@shopcrew/core-model/time';
import { wholeMinutes } from './minutes.ts';
import { wordOf } from './sheet.ts';

export type DateOrder = 'dmy' | 'mdy';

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

/** `8:00`, `08:00:30`, `8.30`, `8 am`, `2:30 PM`, `0800` or `8`. In minutes. */
export function parseTimeOfDay(text: string): number | undefined {
  const parts = /^(\d\d?)(?:[:.h]?([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?)?\s*(?:([ap])\.?m\.?|h|uhr)?$/i.exec(
    text.normalize('NFKC'),
  );
  if (!parts) return undefined;
  const hours = Number(parts[1]);
  const half = parts.at(4)?.toLowerCase();
  const minutes =
    60 * (half ? (hours % 12) + (half === 'p' ? 12 : 0) : hours) +
    Number(parts.at(2) ?? 0) +
    Number(parts.at(3)?.replace(',', '.') ?? 0) / 60;
  return minutes <= DAY && (!half || hours <= 12) ? wholeMinutes(minutes) : undefined;
}

/** The day numbers that a date could mean, under each order. */
function readDay(date: string): Record<DateOrder, number | undefined> {
  const day = (year: string, month: number, number: string): number | undefined =>
    year.length === 2 || year.length === 4
      ? dayNumber(Number(year.length === 2 ? `20${year}` : year), month, Number(number))
      : undefined;
  const either = (value: number | undefined): Record<DateOrder, number | undefined> => ({ dmy: value, mdy: value });
  const numbers = (/^\d{8}$/.test(date) ? date.replace(/(....)(..)/, '$1-$2-') : date).match(/\d+/g) ?? [];
  const month = (date.match(/\p{L}{3,}/gu) ?? [])
    .map((word) => MONTHS.findIndex((name) => name.test(wordOf(word))) + 1)
    .findLast(Boolean);
  if (month !== undefined && numbers.length === 2) {
    return either(numbers[0].length === 4 ? day(numbers[0], month, numbers[1]) : day(numbers[1], month, numbers[0]));
  }
  if (numbers.length !== 3 || !/^(\p{L}+\.?,?\s+)?(\d{8}|\d+([-/.年]\s?)\d+[-/.月]\s?\d+[.日]?)$/u.test(date)) {
    return either(undefined);
  }
  const [first, second, third] = numbers as string[];
  if (first.length === 4) return either(day(first, Number(second), third));
  return { dmy: day(third, Number(second), first), mdy: day(third, Number(first), second) };
}

/** What a text could mean under each order. */
export function parseDated(raw: string): Record<DateOrder, Dated | undefined> {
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
