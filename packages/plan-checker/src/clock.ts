// The checker's own clock. A *moment* is a minute of the wall clock, and a *time* a minute of shop time, which runs in the
// calendar's rows and in everyone's overtime. Weeks are counted from the plan's start and laid out day by day. Usual weeks in a row
// are laid out once, as one *era*, so a date in the year 9999 costs no more than tomorrow.
import type { Calendar } from '@shopcrew/core-model';
import { DAY, parseClock, parseDate, parseMoment, weekdayOf, WEEKDAYS } from '@shopcrew/core-model/wall-clock';
import { firstAtLeast, range } from '@shopcrew/primitives';
import { ascending, type Edges, isWithin, lastUpTo } from './edges.ts';
import { listIn } from './maps.ts';

const WEEK = 7 * DAY;
const LAST_MOMENT = '9999-12-31T24:00';

/** The names of the calendar's rows that are open, with undefined for a row without one. Empty while the calendar is closed. */
export type OpenRows = (string | undefined)[];

export interface OpenRow {
  name: string | undefined;
  from: number;
  to: number;
}

/** One week, cut into stretches in which shop time runs and the same rows are open. */
interface Week {
  /** By stretch, from the week's start. `times` has one more entry, which is `length`. */
  moments: number[];
  times: number[];
  /** By stretch: its place in `Clock.kinds`. */
  kinds: number[];
  length: number;
}

/** Weeks that are all alike, from `moment` and `time` up to the time `until`. */
export interface Era extends Week {
  moment: number;
  time: number;
  until: number;
}

/** The calendar's rows by the date or the weekday on which they begin, in minutes from that midnight. */
export function rowsByDay({ shifts, closed = [] }: Partial<Calendar>): Map<number | string, OpenRow[]> {
  const rows = new Map<number | string, OpenRow[]>();
  for (const shift of shifts ?? WEEKDAYS.map((day) => ({ name: undefined, day, from: '00:00', to: '24:00' }))) {
    const from = parseClock(shift.from) ?? 0;
    const to = parseClock(shift.to) ?? 0;
    listIn(rows, parseDate(shift.day) ?? shift.day).push({ name: shift.name, from, to: to > from ? to : to + DAY });
  }
  for (const date of closed) rows.set(parseDate(date) ?? date, []);
  return rows;
}

/** The rows that begin on so many days from the day `first` on, in moments. */
export function rowsFrom(rows: Map<number | string, OpenRow[]>, first: number, days: number): OpenRow[] {
  return range(days).flatMap((i) => {
    const day = first + i;
    const onDay = rows.get(day) ?? rows.get(WEEKDAYS[weekdayOf(day)]) ?? [];
    return onDay.map(({ name, from, to }) => ({ name, from: day * DAY + from, to: day * DAY + to }));
  });
}

export class Clock {
  /** The moment of time 0. Without a calendar, moments are times. */
  readonly start: number;
  /** The time at which the calendar runs out. */
  readonly end: number;
  /** Each set of rows that is ever open together. */
  readonly kinds: OpenRows[] = [];
  readonly #kindOf = new Map<string, number>();
  /** The first reaches back for ever, and the last on. */
  readonly #eras: Era[];
  readonly #eraMoments: number[];
  readonly #eraTimes: number[];
  readonly #neverStops: boolean;

  /** `overtime` is in moments. */
  constructor(calendar: Calendar | undefined, overtime: Edges) {
    const start = parseMoment(calendar?.start ?? '') ?? 0;
    const rows = rowsByDay(calendar ?? {});
    const dated = [...rows.keys()].flatMap((day) => (typeof day === 'number' ? [day * DAY, (day + 2) * DAY] : []));
    const odd = [start, ...dated, ...overtime].map((moment) => Math.floor((moment - start) / WEEK));
    const firsts = ascending(odd.flatMap((week) => [week, week + 1]));
    firsts.unshift(firsts[0] - 1);

    const runs = calendar?.lightsOut ? [-Infinity, Infinity] : overtime;
    const weeks = firsts.map((week) => this.#layOut(start + week * WEEK, rows, runs));
    const times = [0];
    for (let i = 1; i < firsts.length; i++) times[i] = times[i - 1] + (firsts[i] - firsts[i - 1]) * weeks[i - 1].length;
    const origin = times[firsts.indexOf(0)];
    this.#eraTimes = times.map((time) => time - origin);
    this.#eraMoments = firsts.map((week) => start + week * WEEK);
    this.#eras = weeks.map((week, i) => ({
      ...week,
      moment: this.#eraMoments[i],
      time: this.#eraTimes[i],
      until: this.#eraTimes.at(i + 1) ?? Infinity,
    }));
    this.start = start;
    this.#neverStops = weeks.every(({ length }) => length === WEEK);
    this.end = calendar ? this.timeAt(parseMoment(LAST_MOMENT) ?? 0) : Infinity;
  }

  /** The shop time that has run from the start up to a moment. */
  timeAt(moment: number): number {
    if (this.#neverStops || !Number.isFinite(moment)) return moment - this.start;
    const era = this.#eras[Math.max(0, lastUpTo(this.#eraMoments, moment))];
    const weeks = Math.floor((moment - era.moment) / WEEK);
    const rest = moment - era.moment - weeks * WEEK;
    const at = lastUpTo(era.moments, rest);
    const inWeek = at < 0 ? 0 : Math.min(era.times[at] + rest - era.moments[at], era.times[at + 1]);
    return era.time + weeks * era.length + inWeek;
  }

  /** The moment at which the minute `time` begins: the last whose time that is. Infinity once no shop time is left. */
  opening(time: number): number {
    if (this.#neverStops || time < 0 || time === Infinity) return this.start + time;
    const era = this.eraAt(time);
    if (era.length === 0) return Infinity;
    const rest = (time - era.time) % era.length;
    const at = lastUpTo(era.times, rest);
    return era.moment + ((time - era.time - rest) / era.length) * WEEK + era.moments[at] + rest - era.times[at];
  }

  /** The moment at which the minute before `time` ends: the first from the start on whose time that is. */
  closing(time: number): number {
    return time <= 0 ? this.start + time : this.opening(time - 1) + 1;
  }

  /** `time` is at least 0. */
  eraAt(time: number): Era {
    return this.#eras[lastUpTo(this.#eraTimes, time)];
  }

  /** Shop time also runs in `runs`, though no row is open. */
  #layOut(first: number, rows: Map<number | string, OpenRow[]>, runs: Edges): Week {
    // The day before may have a night shift.
    const own = rowsFrom(rows, Math.floor(first / DAY) - 1, 9);
    const last = first + WEEK;
    const edges = own
      .flatMap(({ from, to }) => [from, to])
      .concat(runs.slice(firstAtLeast(runs, first), firstAtLeast(runs, last)));
    const cuts = ascending([first, last, ...edges.filter((moment) => moment > first && moment < last)]);
    const week: Week = { moments: [], times: [0], kinds: [], length: 0 };
    cuts.slice(0, -1).forEach((moment, i) => {
      const open = own.filter(({ from, to }) => from <= moment && moment < to).map(({ name }) => name);
      if (open.length === 0 && !isWithin(runs, moment)) return;
      const key = JSON.stringify(open);
      if (!this.#kindOf.has(key)) this.#kindOf.set(key, this.kinds.push(open) - 1);
      week.length += cuts[i + 1] - moment;
      week.moments.push(moment - first);
      week.times.push(week.length);
      week.kinds.push(this.#kindOf.get(key) ?? 0);
    });
    return week;
  }
}
