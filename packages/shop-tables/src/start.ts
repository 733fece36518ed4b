import { formatMoment } from '@shopcrew/core-model/time';
import { inputError, optionName, quote } from '@shopcrew/primitives';
import { parseDated } from '@shopcrew/spreadsheet';
import type { TableOptions } from './options.ts';

/** The `start` option in the shop file's form. */
export function startOption({ start, dateOrder }: TableOptions): string | undefined {
  if (start === undefined) return undefined;
  if (start === 'now') return wallClockNow();
  const { dmy, mdy } = parseDated(start.trim());
  const dated = dateOrder
    ? { dmy, mdy }[dateOrder]
    : dmy && mdy && dmy.moment !== mdy.moment
      ? undefined
      : (dmy ?? mdy);
  if (!dated) {
    throw inputError(optionName('start'), `${quote(start)} is no clear date.`, 'Write it as 2027-03-01T08:00.');
  }
  return formatMoment(dated.moment);
}

/** The one place where the computer's time zone counts: "now" is what its own clock shows. */
export function wallClockNow(): string {
  const now = new Date();
  return formatMoment(Math.floor(now.getTime() / 60_000) - now.getTimezoneOffset());
}
