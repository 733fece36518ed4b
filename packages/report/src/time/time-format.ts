import type { Shop } from '@shopcrew/core-model';
import { clockOf, DAY, momentParts, parseDate, parseDue, type WorkingTime } from '@shopcrew/core-model/time';
import { formatNumber } from '@shopcrew/primitives';
import { DueDates } from './due-dates.ts';

/** How a shop's times read to a person. */
export interface TimeFormat {
  /** A length of time, such as a lateness. */
  span: (length: number) => string;
  /** An amount of work. */
  work: (amount: number) => string;
  /**
   * A point in time. Where the shop closes and opens again, an `end` is the closing and a `start` the opening.
   * A `date` says where between the two it lies, as when a wait ends in the night, and may be a day alone. An `end` at
   * midnight is 24:00.
   */
  moment: (time: number, side?: 'start' | 'end', date?: string) => string;
  /** Whether the unit is known to be the minute. */
  inMinutes: boolean;
  clock?: WorkingTime;
  due: DueDates;
}

/** `3 d 2 h`, `26 h 5 min` or `45 min`. */
function inUnits(minutes: number, withDays: boolean): string {
  const length = Math.abs(minutes);
  const days = withDays ? Math.floor(length / DAY) : 0;
  const parts = [
    [days, 'd'],
    [Math.floor((length - days * DAY) / 60), 'h'],
    [length % 60, 'min'],
  ] as const;
  return (
    (minutes < 0 ? '-' : '') +
    (parts.flatMap(([amount, unit]) => (amount > 0 ? [`${formatNumber(amount)} ${unit}`] : [])).join(' ') || '0 min')
  );
}

export function timeFormat(shop: Partial<Shop>): TimeFormat {
  const { unit, calendar } = shop;
  const clock = clockOf(shop);
  const due = new DueDates(shop, clock);
  if (!unit && !calendar) {
    const moment = (time: number): string => `time ${formatNumber(time)}`;
    return { span: formatNumber, work: formatNumber, moment, inMinutes: false, due };
  }
  const work = (amount: number): string => inUnits(amount, false);
  // With shifts, a day is not 24 working hours, so lengths stay in hours.
  const span = calendar?.shifts && !calendar.lightsOut ? work : (length: number): string => inUnits(length, true);
  function moment(time: number, side: 'start' | 'end' = 'start', date = ''): string {
    const given = parseDue(date);
    if (!clock || (given === undefined && !clock.covers(time + (side === 'start' ? 1 : 0)))) {
      return time === 0 ? 'the start' : `${span(Math.abs(time))} ${time < 0 ? 'before' : 'after'} the start`;
    }
    const wall = given ?? clock.toWall(time, side);
    const isDay = parseDate(date) !== undefined;
    const endsDay = isDay || (side === 'end' && wall % DAY === 0 && wall !== clock.start);
    const { weekday, day, month, year, clock: at } = momentParts(endsDay ? wall - 1 : wall);
    const dayText = `${weekday} ${day} ${month}${year === calendar?.start.slice(0, 4) ? '' : ` ${year}`}`;
    return isDay ? dayText : `${dayText} ${endsDay ? '24:00' : at}`;
  }
  return { span, work, moment, inMinutes: true, clock, due };
}

/** Empty for a job without a due date. */
export function dueText(job: { id: string }, time: TimeFormat): string {
  const due = time.due.of(job);
  return due ? time.moment(...due) : '';
}
