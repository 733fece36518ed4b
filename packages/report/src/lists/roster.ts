// The roster to pin up: a table for each week, with a row for each person and their station on each day.
import type { Plan, Shop } from '@shopcrew/core-model';
import { DAY, type Hours, momentParts, ShopHours, weekdayOf, type WorkingTime } from '@shopcrew/core-model/time';
import { planEnd, type Stay, staysOf } from '@shopcrew/plan-analysis';
import { type Interval, range, union, within } from '@shopcrew/primitives';
import { type CrewMember, type ShiftCrew, shiftCrews } from './shift-crews.ts';

/** In minutes: a shift goes on over a break of this length. */
const LONGEST_BREAK = 240;
const MOST_WEEKS = 53;

export const ROSTER_KEY =
  '→ is a change of station. A blank is a day off, or lies outside the plan. A night shift stands under its first day.';

export interface RosterCell {
  /** Empty on a day off. */
  text: string;
  mark?: 'change' | 'away';
}

export interface RosterWeek {
  /** "Week of 1 Mar 2027". */
  name: string;
  /** "Mon 1 Mar", for each of the roster's weekdays. */
  days: string[];
  cellsOf: (person: CrewMember) => RosterCell[];
}

export interface Roster {
  crews: ShiftCrew[];
  /** Those on which anyone works, counted from Monday. */
  weekdays: number[];
  weeks: RosterWeek[];
  /** Empty unless the plan is longer than the weeks. */
  cut: string;
}

/** By the day on which each begins, in shop time up to `end`. Work that goes on round the clock is cut at midnight. */
function shiftsByDay(shift: WorkingTime, clock: WorkingTime, days: number[], end: number): Map<number, Interval[]> {
  const spans = days.flatMap((day) =>
    shift.spansOn(day).map(([from, to]): Interval => [day * DAY + from, day * DAY + to]),
  );
  const byDay = new Map<number, Interval[]>();
  for (const whole of union(spans, LONGEST_BREAK)) {
    for (const [opens, closes] of whole[1] - whole[0] < DAY ? [whole] : within(spans, whole)) {
      const from = Math.max(0, clock.toWorking(opens));
      const to = Math.min(end, clock.toWorking(closes));
      const day = Math.floor(opens / DAY);
      if (from < to) byDay.set(day, [...(byDay.get(day) ?? []), [from, to]]);
    }
  }
  return byDay;
}

function cellOf(time: ShopHours, clock: WorkingTime, hours: Hours, stays: Stay[], shifts: Interval[]): RosterCell {
  if (shifts.length === 0) return { text: '' };
  const [from] = shifts[0];
  const [, to] = shifts[shifts.length - 1];
  const isThere = (start: number, end: number, who = hours): boolean =>
    time.timeThere(who, Math.max(from, start), Math.min(to, end)) > 0;
  if (!isThere(from, to)) return { text: 'Away', mark: 'away' };
  const at = (moment: number, side: 'start' | 'end'): string => momentParts(clock.toWall(moment, side)).clock;
  const isNew = (stay: Stay): boolean => stay !== stays[0] && time.timeThere(hours, stay[0], from) === 0;
  const own = within(stays, [from, to]).filter(([start, end]) => isThere(start, end));
  const stations = own.map(
    (stay, i) => `${isNew(stay) ? '→ ' : ''}${stay[2]}${i > 0 ? ` at ${at(stay[0], 'start')}` : ''}`,
  );
  const leave = within(hours.away, [from, to])
    .filter(([start, end]) => isThere(start, end, { ...hours, away: [] }))
    .map(([start, end]) => `, away ${at(Math.max(from, start), 'start')}–${at(Math.min(to, end), 'end')}`);
  return { text: stations.join(' ') + leave.join(''), ...(own.some(isNew) && { mark: 'change' }) };
}

/** Undefined unless the plan has a roster by shift, and the shop a calendar. */
export function rosterOf(shop: Shop, plan: Plan): Roster | undefined {
  const time = new ShopHours(shop);
  const { clock } = time;
  if (!plan.roster || !clock) return undefined;
  const end = Math.min(planEnd(plan), clock.horizon);
  const firstDay = Math.floor(clock.start / DAY);
  const lastDay = Math.floor(clock.toWall(end, 'end') / DAY);
  const pastLast = firstDay - weekdayOf(firstDay) + 7 * MOST_WEEKS;
  // A night shift reaches into the days on either side.
  const days = range(Math.min(lastDay, pastLast) - firstDay + 3).map((day) => firstDay - 1 + day);

  const known = new Map<WorkingTime, Map<number, Interval[]>>();
  const teams = new Map(
    shop.workerGroups.map((team) => {
      const hours = time.of(team, true);
      const shift = hours.shift ?? clock;
      const byDay = known.get(shift) ?? shiftsByDay(shift, clock, days, end);
      known.set(shift, byDay);
      return [team.id, { hours, byDay }];
    }),
  );
  const worked = [...known.values()].flatMap((byDay) => [...byDay.keys()]).filter((day) => day < pastLast);
  const ascending = (numbers: number[]): number[] => [...new Set(numbers)].sort((a, b) => a - b);
  const weekdays = ascending(worked.map(weekdayOf));
  const stays = staysOf(plan);

  function weekOf(monday: number): RosterWeek {
    const first = momentParts(monday * DAY);
    const dates = weekdays.map((weekday) => monday + weekday);
    return {
      name: `Week of ${first.day} ${first.month} ${first.year}`,
      days: dates.map((date) => momentParts(date * DAY)).map(({ weekday, day, month }) => `${weekday} ${day} ${month}`),
      cellsOf: ({ id, workerGroup, floater }) => {
        const team = teams.get(workerGroup);
        const own = stays.get(id) ?? [[0, Infinity, floater ? 'Floats' : 'No station']];
        return team && clock
          ? dates.map((date) => cellOf(time, clock, team.hours, own, team.byDay.get(date) ?? []))
          : [];
      },
    };
  }
  const order = new Map(plan.workers.map(({ id }, i) => [id, i]));
  const inOrder = (a: CrewMember, b: CrewMember): number => (order.get(a.id) ?? 0) - (order.get(b.id) ?? 0);
  return {
    crews: shiftCrews(shop, plan).map((crew) => ({ ...crew, people: crew.people.toSorted(inOrder) })),
    weekdays,
    weeks: ascending(worked.map((day) => day - weekdayOf(day))).map(weekOf),
    cut: lastDay >= pastLast ? `The roster shows the first ${MOST_WEEKS} weeks. plan.json has every station.` : '',
  };
}
