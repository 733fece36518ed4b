// Adds shifts and takes breaks away, and gives the result as a shop's calendar.
import type { Calendar } from '@shopcrew/core-model';
import { DAY, formatClock, formatMoment, parseDate, weekdayOf, WEEKDAYS, WorkingTime } from '@shopcrew/core-model/time';
import { range, sum } from '@shopcrew/primitives';

/** On a day of the week or a date, in minutes from its start. `to` is after `from`, and may be on the next day. */
export interface Hours {
  day: string;
  /** The shift that it is, or whose break it is. */
  name?: string | undefined;
  /** It is weekly overtime, on top of someone's usual hours. */
  isExtra?: boolean;
  from: number;
  to: number;
  /** Midnight was written as 00:00, and not as 24:00. */
  endsAtZero?: boolean;
}

/** In days. A longer run is a slip, or says since when a pattern has held. */
export const LONGEST_RUN = 400;

export const ALWAYS: Hours[] = WEEKDAYS.map((day) => ({ day, from: 0, to: DAY }));

export function dateOf(day: number): string {
  return formatMoment(day * DAY).slice(0, 10);
}

/** Hours that do not end after they begin run over midnight. */
export function hoursOf(day: string, from: number, to: number): Hours {
  return { day, from, to: to > from ? to : to + DAY, endsAtZero: to === 0 };
}

/** From one moment to another, cut at each midnight if it is longer than a day. */
export function hoursBetween(start: number, end: number): Hours[] {
  const first = Math.floor(start / DAY);
  if (end - start <= DAY) return [hoursOf(dateOf(first), start % DAY, end % DAY)];
  return range(Math.min(LONGEST_RUN, Math.ceil(end / DAY) - first)).map((i) => ({
    day: dateOf(first + i),
    from: i === 0 ? start % DAY : 0,
    to: Math.min(DAY, end - (first + i) * DAY),
  }));
}

export function weekdayNamed(day: string): string {
  const date = parseDate(day);
  return date === undefined ? day : WEEKDAYS[weekdayOf(date)];
}

export function isWeekly({ day }: { day: string }): boolean {
  return parseDate(day) === undefined;
}

function dayAfter(day: string): string {
  const date = parseDate(day);
  return date === undefined ? WEEKDAYS[(WEEKDAYS.findIndex((name) => name === day) + 1) % 7] : dateOf(date + 1);
}

/** A break in the small hours belongs to the night shift that began the evening before. */
export function without(shift: Hours, gap: Hours): Hours[] {
  const offset = gap.to <= shift.from && gap.from + DAY < shift.to ? DAY : 0;
  const pieces = [
    { ...shift, to: Math.min(shift.to, gap.from + offset) },
    { ...shift, from: Math.max(shift.from, gap.to + offset) },
  ];
  return pieces.filter(({ from, to }) => from < to);
}

export class OpenHours {
  readonly open: Hours[] = [];
  readonly breaks: Hours[] = [];
  readonly closed = new Set<string>();

  /** The open minutes of a usual day, and how many days of the week are open. Undefined if no shift is weekly. */
  get usualDay(): { minutes: number; days: number } | undefined {
    const week = new OpenHours();
    week.open.push(...this.open.filter(isWeekly));
    week.breaks.push(...this.breaks.filter(isWeekly));
    const weekly = week.toCalendar(false).shifts ?? [];
    if (week.open.length === 0 || weekly.length === 0) return undefined;
    const lengths = [...new Set(weekly.map(({ day }) => day))].map((day) => {
      const clock = new WorkingTime({ start: formatMoment(0), shifts: weekly.filter((shift) => shift.day === day) });
      return clock.toWorking(7 * DAY);
    });
    return { minutes: Math.round(sum(lengths) / lengths.length), days: lengths.length };
  }

  /** Without names, a shift's break is a break for the whole shop. */
  toCalendar(hasNames: boolean): Omit<Calendar, 'start'> {
    const closed = new Set(this.closed);
    const open = this.open.length === 0 && this.breaks.length > 0 ? ALWAYS : this.open;
    let shifts = open.filter(({ day }) => !closed.has(day)).map((shift) => ({ ...shift }));
    const names = new Set(hasNames ? open.map(({ name }) => name) : []);
    const usual = (day: string): Hours[] =>
      shifts.filter((shift) => shift.day === weekdayNamed(day)).map((shift) => ({ ...shift, day }));
    // A date's shifts replace the usual ones, so a date that differs at all needs all of its own.
    const spellOut = (day: string): void => {
      if (day !== weekdayNamed(day) && !closed.has(day) && !shifts.some((shift) => shift.day === day)) {
        shifts.push(...usual(day));
      }
    };
    for (const { day } of this.breaks) spellOut(day);
    const dates = new Set(shifts.map(({ day }) => day).filter((day) => day !== weekdayNamed(day)));
    for (const gap of this.breaks) {
      const isFor = ({ name }: Hours): boolean => gap.name === undefined || !names.has(gap.name) || name === gap.name;
      shifts = shifts.flatMap((shift) =>
        (shift.day === gap.day || weekdayNamed(shift.day) === gap.day) && isFor(shift) ? without(shift, gap) : shift,
      );
    }
    for (const day of dates) if (!shifts.some((shift) => shift.day === day)) closed.add(day);
    for (const shift of shifts.filter(({ from }) => from >= DAY && this.breaks.length > 0)) {
      spellOut(dayAfter(shift.day));
      Object.assign(shift, { day: dayAfter(shift.day), from: shift.from - DAY, to: shift.to - DAY });
    }
    const clocks = shifts.map(({ name, day, from, to, endsAtZero }) => ({
      ...(hasNames && name !== undefined && { name }),
      day,
      from: formatClock(from),
      to: formatClock(to > DAY || (to === DAY && endsAtZero) ? to - DAY : to),
    }));
    return { ...(open.length > 0 && { shifts: clocks }), ...(closed.size > 0 && { closed: [...closed] }) };
  }
}
