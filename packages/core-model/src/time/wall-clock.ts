// Dates and times as the clock on the shop's wall shows them, counted in minutes from 1970-01-01 00:00. There is no time
// zone and every day has 24 hours, so neither the computer's settings nor a change of clocks can alter a result.

export const DAY = 1440;
export const WEEKDAYS = ['Mon', 'Tue', 'Wed', 'Thu', 'Fri', 'Sat', 'Sun'] as const;

/** Days from 1970-01-01, or undefined if there is no such date. */
export function dayNumber(year: number, month: number, day: number): number | undefined {
  const date = new Date(Date.UTC(year, month - 1, day));
  const exists =
    year <= 9999 && date.getUTCFullYear() === year && date.getUTCMonth() === month - 1 && date.getUTCDate() === day;
  return exists ? date.getTime() / (DAY * 60_000) : undefined;
}

/** 0 for Monday. */
export function weekdayOf(day: number): number {
  return (((day + 3) % 7) + 7) % 7;
}

/** `2027-03-01`, as a day number. */
export function parseDate(text: string): number | undefined {
  const parts = /^(\d{4})-(\d\d)-(\d\d)$/.exec(text);
  return parts ? dayNumber(Number(parts[1]), Number(parts[2]), Number(parts[3])) : undefined;
}

/** `08:00`, up to `24:00`. */
export function parseClock(text: string): number | undefined {
  const parts = /^(\d\d):([0-5]\d)$/.exec(text);
  const minutes = parts ? 60 * Number(parts[1]) + Number(parts[2]) : Infinity;
  return minutes <= DAY ? minutes : undefined;
}

/** `2027-03-01T08:00`. */
export function parseMoment(text: string): number | undefined {
  const day = parseDate(text.slice(0, 10));
  const clock = parseClock(text.slice(11));
  return text[10] !== 'T' || day === undefined || clock === undefined ? undefined : day * DAY + clock;
}

export function formatClock(minutes: number): string {
  return `${String(Math.floor(minutes / 60)).padStart(2, '0')}:${String(minutes % 60).padStart(2, '0')}`;
}

export function formatMoment(moment: number): string {
  const date = new Date(moment * 60_000);
  const two = (value: number): string => (value < 10 ? `0${value}` : String(value));
  // Several times as fast as `toISOString`, and a large plan has hundreds of thousands of dates.
  return `${date.getUTCFullYear()}-${two(date.getUTCMonth() + 1)}-${two(date.getUTCDate())}T${two(date.getUTCHours())}:${two(date.getUTCMinutes())}`;
}

const LAST_MOMENT = Date.UTC(9999, 11, 31, 23, 59) / 60_000;

/** The end of leave or downtime. One that lasts through 9999-12-31, as exports write "for good", ends with the last minute that has a date. */
export function formatEnd(moment: number): string {
  return formatMoment(Math.min(moment, LAST_MOMENT));
}

/** `Mon 1 Mar 2027 08:00`, in parts. */
export function momentParts(moment: number): {
  weekday: string;
  day: string;
  month: string;
  year: string;
  clock: string;
} {
  const [weekday, day, month, year, time] = new Date(moment * 60_000).toUTCString().split(/,? /);
  return { weekday, day: String(Number(day)), month, year, clock: time.slice(0, 5) };
}
