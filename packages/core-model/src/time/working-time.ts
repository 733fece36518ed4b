// Converts between the wall clock and working minutes from the plan's start. The calendar is compiled to whole numbers
// once: a weekly pattern, and the few days that differ from it.
import { firstAtLeast, inputError, type Interval, lengthOf, range, union } from '@shopcrew/primitives';
import type { Calendar } from '../shop.ts';
import { DAY, formatMoment, parseClock, parseDate, parseMoment, weekdayOf, WEEKDAYS } from './wall-clock.ts';

/** The days of the years 1000 to 9999. */
const FIRST_DAY = -354_285;
const LAST_DAY = 2_932_896;

/** A day's open spans, from its own shifts and the night shifts of the day before, without overlap. */
function openSpans(own: Interval[], before: Interval[]): Interval[] {
  return union([
    ...before.map(([, to]): Interval => [0, to - DAY]),
    ...own.map(([from, to]): Interval => [from, Math.min(DAY, to)]),
  ]);
}

/** Spans of the wall clock, cut at each midnight, in minutes of their day. */
function spansByDay(spans: readonly Interval[]): Map<number, Interval[]> {
  const byDay = new Map<number, Interval[]>();
  for (const [from, to] of spans) {
    for (let day = Math.floor(from / DAY); day * DAY < to; day++) {
      const own = byDay.get(day) ?? [];
      own.push([Math.max(0, from - day * DAY), to - day * DAY]);
      byDay.set(day, own);
    }
  }
  return byDay;
}

export class WorkingTime {
  /** The plan's start, on the wall clock. */
  readonly start: number;
  /** By weekday, and the open minutes of the week before each. */
  readonly #week: Interval[][];
  readonly #weekBefore = [0];
  /** The days that differ from the week, ascending; their spans; and the open minutes that those before each have added. */
  readonly #oddDays: number[];
  readonly #oddSpans: Interval[][];
  readonly #addedBefore = [0];
  readonly #origin: number;
  /** Where the last search ended. The next is usually near. */
  #lastDay: number;

  /** The calendar must be valid. With its lights out, time never stops. It also runs in `extra`, which is on the wall clock. */
  constructor(calendar: Calendar, extra: readonly Interval[] = []) {
    const { start, shifts, closed = [] }: Calendar = calendar.lightsOut ? { start: calendar.start } : calendar;
    const byDay = new Map<string | number | undefined, Interval[]>();
    for (const shift of shifts ?? WEEKDAYS.map((day) => ({ day, from: '00:00', to: '24:00' }))) {
      const from = parseClock(shift.from) ?? 0;
      const to = parseClock(shift.to) ?? 0;
      const key = parseDate(shift.day) ?? shift.day;
      byDay.set(key, [...(byDay.get(key) ?? []), [from, to > from ? to : to + DAY]]);
    }
    for (const date of closed) byDay.set(parseDate(date), []);
    const usual = (weekday: number): Interval[] => byDay.get(WEEKDAYS[weekday]) ?? [];
    const startingOn = (day: number): Interval[] => byDay.get(day) ?? usual(weekdayOf(day));

    this.#week = range(7).map((weekday) => openSpans(usual(weekday), usual((weekday + 6) % 7)));
    this.#week.forEach((spans, i) => this.#weekBefore.push(this.#weekBefore[i] + lengthOf(spans)));
    const extraOn = spansByDay(extra);
    const dates = [...byDay.keys()].flatMap((key) => (typeof key === 'number' ? [key, key + 1] : []));
    this.#oddDays = [...new Set([...dates, ...extraOn.keys()])].sort((a, b) => a - b);
    this.#oddSpans = this.#oddDays.map((day) =>
      openSpans([...startingOn(day), ...(extraOn.get(day) ?? [])], startingOn(day - 1)),
    );
    this.#oddDays.forEach((day, i) =>
      this.#addedBefore.push(this.#addedBefore[i] + lengthOf(this.#oddSpans[i]) - lengthOf(this.#week[weekdayOf(day)])),
    );
    this.start = parseMoment(start) ?? 0;
    this.#lastDay = Math.floor(this.start / DAY);
    this.#origin = this.#openUntil(this.start);
  }

  /** The working minutes from the start to the end of the calendar. */
  get horizon(): number {
    return this.#openBefore(LAST_DAY) - this.#origin;
  }

  /** The day from which every week is the same. */
  get steadyFrom(): number {
    return Math.max(Math.floor(this.start / DAY), this.#oddDays.at(-1) ?? -Infinity) + 1;
  }

  /** Whether a working time falls inside the calendar. */
  covers(time: number): boolean {
    return time <= this.horizon && (time >= 0 || time > this.#openBefore(FIRST_DAY) - this.#origin);
  }

  spansOn(day: number): Interval[] {
    const odd = firstAtLeast(this.#oddDays, day);
    return this.#oddDays[odd] === day ? this.#oddSpans[odd] : this.#week[weekdayOf(day)];
  }

  /** Negative for a moment before the start. */
  toWorking(moment: number): number {
    return this.#openUntil(moment) - this.#origin;
  }

  /** Where the shop closes at `time` and opens again later, an `end` is the closing and a `start` the opening. */
  toWall(time: number, side: 'start' | 'end'): number {
    if (side === 'end' && time === 0) return this.start;
    // The working minute that begins at a start, or finishes at an end.
    const minute = this.#origin + time - (side === 'end' ? 1 : 0);
    const day = this.#dayOf(minute);
    let left = minute - this.#openBefore(day);
    for (const [from, to] of this.spansOn(day)) {
      if (left >= 0 && left < to - from) return day * DAY + from + left + (side === 'end' ? 1 : 0);
      left -= to - from;
    }
    throw inputError(
      'calendar',
      `Its open time from ${formatMoment(this.start)} on runs out before the work is done.`,
      'Add shifts for the days of the week, or for more dates.',
    );
  }

  #dayOf(minute: number): number {
    let low = this.#lastDay;
    let high = this.#lastDay + 1;
    for (let step = 1; low > FIRST_DAY && this.#openBefore(low) > minute; step *= 2) {
      high = low;
      low = Math.max(FIRST_DAY, low - step);
    }
    for (let step = 1; high < LAST_DAY && this.#openBefore(high) <= minute; step *= 2) {
      low = high;
      high = Math.min(LAST_DAY, high + step);
    }
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (this.#openBefore(middle) <= minute) low = middle;
      else high = middle;
    }
    this.#lastDay = low;
    return low;
  }

  #openBefore(day: number): number {
    const weeks = Math.floor((day + 3) / 7);
    return (
      weeks * this.#weekBefore[7] +
      this.#weekBefore[weekdayOf(day)] +
      this.#addedBefore[firstAtLeast(this.#oddDays, day)]
    );
  }

  #openUntil(moment: number): number {
    const day = Math.floor(moment / DAY);
    return this.#openBefore(day) + lengthOf(this.spansOn(day), [0, moment - day * DAY]);
  }
}
