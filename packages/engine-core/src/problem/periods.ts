// Under a roster by shift, each person's time is cut into periods, and they have one station in each.
import type { Calendar } from '@shopcrew/core-model';
import { DAY, parseDate, weekdayOf, WEEKDAYS, WorkingTime } from '@shopcrew/core-model/time';
import { parseClock } from '@shopcrew/core-model/wall-clock';
import { largest, range } from '@shopcrew/primitives';
import type { CompiledProblem } from './problem.ts';

/** In minutes: someone may change group after being off for longer. */
const BREAK = 240;
/** Nobody changes group after so many periods, or after so many for all people together. */
const MOST_PERIODS = { each: 2000, all: 2e6 };
/** Nor after the last release or due date, by so many times the work of each person and a few more days. */
const HORIZON = { works: 4, days: 14 };

/** The moments at which they come back from a break. */
function returnsOf(hours: WorkingTime, firstDay: number, lastDay: number): number[] {
  const moments: number[] = [];
  let left = firstDay * DAY;
  for (let day = firstDay; day <= lastDay; day++) {
    for (const [opens, closes] of hours.spansOn(day)) {
      if (day * DAY + opens - left > BREAK) moments.push(day * DAY + opens);
      left = day * DAY + closes;
    }
  }
  return moments;
}

/** For someone who has no breaks: the starts of the named shifts, or else of the days. */
function turnsOf({ shifts = [], closed = [] }: Calendar, firstDay: number, lastDay: number): number[] {
  const days = range(lastDay - firstDay + 1).map((day) => firstDay + day);
  if (!shifts.some(({ name, day }) => name !== undefined && parseDate(day) === undefined)) {
    return days.map((day) => day * DAY);
  }
  const closedDays = new Set(closed.map(parseDate));
  const dates = shifts.map(({ day }) => parseDate(day));
  return days.flatMap((day) => {
    if (closedDays.has(day)) return [];
    const dated = shifts.filter((_, row) => dates[row] === day);
    const usual = shifts.filter((row) => row.day === WEEKDAYS[weekdayOf(day)]);
    const rows = dated.length > 0 ? dated : usual;
    return rows.flatMap(({ name, from }) => (name === undefined ? [] : day * DAY + (parseClock(from) ?? 0)));
  });
}

function lastDayOf(
  { release, due, weight, people, meanDuration, operationCount }: CompiledProblem,
  clock: WorkingTime,
): number {
  const lastDate = Math.max(0, largest(release), largest(due.filter((_, job) => weight[job] > 0)));
  const horizon = lastDate + (HORIZON.works * meanDuration * operationCount) / Math.max(1, people.length);
  const day = Math.floor(clock.toWall(Math.floor(Math.min(horizon, clock.horizon)), 'end') / DAY) + HORIZON.days;
  return Math.min(day, Math.floor(clock.start / DAY) + MOST_PERIODS.each);
}

function cut(problem: CompiledProblem): Float64Array[] {
  const { people, shop, time } = problem;
  const { clock } = time;
  const { calendar } = shop;
  if (!clock || !calendar) return people.map(() => Float64Array.of(0));
  const firstDay = Math.floor(clock.start / DAY);
  const lastDay = lastDayOf(problem, clock);
  const most = Math.min(MOST_PERIODS.each, Math.ceil(MOST_PERIODS.all / people.length));
  const known = new Map<WorkingTime, Float64Array>();
  return people.map(({ availability }) => {
    const hours = availability.hours.shift ?? clock;
    if (!known.has(hours)) {
      const returns = returnsOf(hours, firstDay, lastDay);
      const moments = returns.length > 0 ? returns : turnsOf(calendar, firstDay, lastDay);
      const times = moments.filter((moment) => moment > clock.start).map((moment) => clock.toWorking(moment));
      known.set(
        hours,
        Float64Array.from(new Set([0, ...times]))
          .sort()
          .slice(0, most),
      );
    }
    return known.get(hours) ?? Float64Array.of(0);
  });
}

const cuts = new WeakMap<CompiledProblem, Float64Array[]>();

/** By person: the times at which their periods begin, ascending from 0. The last period has no end. */
export function periodsOf(problem: CompiledProblem): Float64Array[] {
  const periods = cuts.get(problem) ?? cut(problem);
  cuts.set(problem, periods);
  return periods;
}
