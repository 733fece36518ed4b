// When someone could be asked to work more: just before or after a day's work, or on the first of their days off. They keep
// their rest between days and a whole day off, and are not called in at night, on a holiday or around their leave.
import type { Away, Calendar } from '@shopcrew/core-model';
import { DAY, formatMoment, parseMoment, type WorkingTime } from '@shopcrew/core-model/time';
import { type Interval, lengthOf, range, union, without } from '@shopcrew/primitives';
import { OVERTIME } from '../tuning.ts';
import type { Person } from './outlook.ts';

export interface Opening {
  kind: 'before' | 'after' | 'day off';
  /** On the wall clock. */
  span: Interval;
}

function onWall(clock: WorkingTime, { from, to }: Away): Interval {
  const moment = (time: number | string, side: 'start' | 'end'): number => {
    if (typeof time === 'string') return parseMoment(time) ?? 0;
    return clock.covers(time + 1) ? clock.toWall(time, side) : Math.sign(time) * Infinity;
  };
  return [moment(from, 'start'), moment(to, 'end')];
}

/** From their coming to their going, for each day's work from a week before the start to a week after the last overtime. */
function workingDays(shift: WorkingTime, away: Interval[]): Interval[] {
  const days = range(OVERTIME.daysAhead + 14).map((i) => Math.floor(shift.start / DAY) - 7 + i);
  const spans = days.flatMap((day) =>
    shift.spansOn(day).map(([from, to]): Interval => [day * DAY + from, day * DAY + to]),
  );
  return union(without(spans, away), OVERTIME.longestBreak);
}

function timeOfDay(moment: number): number {
  return moment - Math.floor(moment / DAY) * DAY;
}

function openingsAround([start, end]: Interval, lastEnd: number, nextStart: number): Opening[] {
  const { added, dayOff, rest, weeklyRest, longestDay, earliest } = OVERTIME;
  const openings: Opening[] = [];
  if (end - start + added <= longestDay) {
    if (nextStart - (end + added) >= rest) openings.push({ kind: 'after', span: [end, end + added] });
    if (start - added - lastEnd >= rest && timeOfDay(start) - added >= earliest) {
      openings.push({ kind: 'before', span: [start - added, start] });
    }
  }
  const usualStart = start + DAY * Math.ceil((end - start) / DAY);
  const comes = Math.max(usualStart, end + rest);
  if (nextStart - (comes + dayOff) >= weeklyRest) openings.push({ kind: 'day off', span: [comes, comes + dayOff] });
  return openings;
}

/** `clock` is the shop's. */
export function freeHours({ team, hours }: Person, { closed = [] }: Calendar, clock: WorkingTime): Opening[] {
  const away = union((team.away ?? []).map((each) => onWall(clock, each)));
  const leave = away.filter(([from, to]) => to - from >= OVERTIME.leave);
  const days = workingDays(hours.shift ?? clock, away);
  const isFree = ({ kind, span: [from, to] }: Opening): boolean => {
    const near = kind === 'day off' ? OVERTIME.nearLeave : OVERTIME.rest;
    return (
      from >= clock.start &&
      from < clock.start + OVERTIME.daysAhead * DAY &&
      !closed.includes(formatMoment(from).split('T')[0]) &&
      lengthOf(away, [from - 1, to + 1]) === 0 &&
      lengthOf(leave, [from - near, to + near]) === 0
    );
  };
  return days
    .flatMap((day, i) => openingsAround(day, i > 0 ? days[i - 1][1] : -Infinity, days.at(i + 1)?.[0] ?? Infinity))
    .filter(isFree);
}
