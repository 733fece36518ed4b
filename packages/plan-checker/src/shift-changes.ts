// When the roster by shift lets someone change group. It is decided on the wall clock, since shop time does not show how long a
// night is.
import type { Calendar, WorkerGroup } from '@shopcrew/core-model';
import { DAY, parseMoment } from '@shopcrew/core-model/wall-clock';
import { type Interval, range, union, without } from '@shopcrew/primitives';
import { type Clock, type OpenRow, rowsByDay, rowsFrom } from './clock.ts';
import { once } from './maps.ts';

/** Time off is a break if it is more than four hours. */
const SHORTEST_BREAK = 241;

/** Whether the person may change group between two times, or at either. */
export type MayChange = (team: WorkerGroup, from: number, to: number) => boolean;

/** Whether a break touches the moments from `first` to `last`. `rows` are all that are open near them. */
function hasBreak(rows: OpenRow[], { shift }: WorkerGroup, extra: Interval[], [first, last]: Interval): boolean {
  const own = rows.filter(({ name }) => shift === undefined || (name ?? shift) === shift);
  const off = without([[first - SHORTEST_BREAK, last + SHORTEST_BREAK]], union(own.map(({ from, to }) => [from, to])));
  return without(off, extra).some(([from, to]) => to - from >= SHORTEST_BREAK);
}

function overtimeOf({ extra = [] }: WorkerGroup): Interval[] {
  return union(extra.map(({ from, to }) => [parseMoment(from) ?? 0, parseMoment(to) ?? 0]));
}

export function shiftChanges(calendar: Calendar | undefined, clock: Clock): MayChange {
  if (!calendar) return () => false;
  const rows = rowsByDay(calendar);
  const usualWeek = rowsFrom(new Map([...rows].filter(([day]) => typeof day === 'string')), -2, 10);
  const hasNames = usualWeek.some(({ name }) => name !== undefined);
  const known = new Map<WorkerGroup, { extra: Interval[]; hasBreaks: boolean }>();
  return (team, from, to) => {
    const { extra, hasBreaks } = once(known, team, () => ({
      extra: overtimeOf(team),
      hasBreaks: hasBreak(usualWeek, team, [], [0, 7 * DAY]),
    }));
    const end = clock.opening(Math.min(to, clock.end - 1));
    // A day at a time. Any usual week has a change, so this ends soon however far apart the times are.
    for (let first = clock.closing(from); first <= end; first += DAY) {
      const last = Math.min(end, first + DAY);
      const day = Math.floor(first / DAY);
      const near = rowsFrom(rows, day - 2, 5);
      if (hasBreak(near, team, extra, [first, last])) return true;
      if (hasBreaks) continue;
      const starts = hasNames
        ? near.flatMap((row) => (row.name === undefined ? [] : row.from))
        : range(2).map((i) => (day + i) * DAY);
      if (starts.some((start) => first <= start && start <= last)) return true;
    }
    return false;
  };
}
