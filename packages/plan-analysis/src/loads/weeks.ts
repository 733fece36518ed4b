import { DAY, momentParts, weekdayOf, type WorkingTime } from '@shopcrew/core-model/time';

/** A longer plan has the rest in one last period. */
const MOST_WEEKS = 105;

/** Monday to Sunday, or as much of that as the plan takes. */
export interface Week {
  /** "1–7 Mar", "29 Mar–4 Apr" or, without a calendar, "Whole plan". */
  name: string;
  /** In shop time. Each week begins where the one before it ends. */
  from: number;
  to: number;
}

/** The year is named where it is not that of the start. */
function daysName(first: number, last: number, clock: WorkingTime): string {
  const [from, to] = [first, last].map((day) => dayName(day, clock));
  if (first === last) return to;
  const [day, ...month] = from.split(' ');
  return `${to.endsWith(month.join(' ')) ? day : from}–${to}`;
}

/** The weeks up to `end` in which the shop's time runs. */
export function weeksUpTo(end: number, clock: WorkingTime | undefined): Week[] {
  if (!clock?.covers(end) || end <= 0) return [{ name: 'Whole plan', from: 0, to: end }];
  const lastDay = Math.ceil(clock.toWall(end, 'end') / DAY) - 1;
  const weeks: Week[] = [];
  for (let from = 0; from < end; from = weeks[weeks.length - 1].to) {
    const day = Math.floor(clock.toWall(from, 'start') / DAY);
    const monday = day - weekdayOf(day);
    const last = weeks.length + 1 < MOST_WEEKS ? Math.min(monday + 6, lastDay) : lastDay;
    const name = daysName(Math.max(monday, Math.floor(clock.start / DAY)), last, clock);
    weeks.push({ name, from, to: Math.min(end, clock.toWorking((last + 1) * DAY)) });
  }
  return weeks;
}

/** `1 Mar`, with the year if it is not that of the start. */
export function dayName(day: number, { start }: WorkingTime): string {
  const date = momentParts(day * DAY);
  return `${date.day} ${date.month}${date.year === momentParts(start).year ? '' : ` ${date.year}`}`;
}
