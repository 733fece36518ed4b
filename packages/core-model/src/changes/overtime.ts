// Overtime is a row of the calendar for everyone, in which all but those who work it are away. So the shifts keep their names.
// It may add to the shop's time, and every time that is a number is then counted afresh, to mean the same moment as before.
import { inputError, quote } from '@shopcrew/primitives';
import type { Away, Calendar, Shop } from '../shop.ts';
import { ShopHours } from '../time/shop-hours.ts';
import { DAY, formatMoment, parseClock, parseDate, weekdayOf, WEEKDAYS } from '../time/wall-clock.ts';
import { type Span, WorkingTime } from '../time/working-time.ts';
import type { ShopChange } from './change.ts';

type Overtime = ShopChange & { kind: 'overtime' };

/** On the wall clock. */
function spanOf({ date, from, to }: Overtime): Span {
  const day = parseDate(date);
  const start = parseClock(from);
  const end = parseClock(to);
  if (day === undefined || start === undefined || end === undefined || start === DAY) {
    const given = `${date} ${from} to ${to}`;
    throw inputError('overtime', `${quote(given)} cannot be read.`, 'Write it as 2027-03-06, from 06:00 to 12:00.');
  }
  return [day * DAY + start, day * DAY + end + (end > start ? 0 : DAY)];
}

/** A date's rows replace the usual ones, so those are written out for it. */
function withRow({ shifts = [], closed, ...calendar }: Calendar, { date, from, to }: Overtime): Calendar {
  const weekday = WEEKDAYS[weekdayOf(parseDate(date) ?? 0)];
  const isClosed = closed?.includes(date) ?? false;
  const kept = isClosed ? shifts.filter(({ day }) => day !== date) : shifts;
  const isOwn = isClosed || shifts.some(({ day }) => day === date);
  const usual = isOwn ? [] : shifts.filter(({ day }) => day === weekday).map((row) => ({ ...row, day: date }));
  const stillClosed = closed?.filter((each) => each !== date) ?? [];
  return {
    ...calendar,
    shifts: [...kept, ...usual, { day: date, from, to }],
    ...(stillClosed.length > 0 && { closed: stillClosed }),
  };
}

/** The parts of the span in which that clock stands still. */
function timeOff(clock: WorkingTime, [from, to]: Span): Away[] {
  const firstDay = Math.floor(from / DAY);
  const on = [firstDay, firstDay + 1].flatMap((day) =>
    clock.spansOn(day).map((span) => span.map((minute) => day * DAY + minute)),
  );
  const off: Away[] = [];
  let now = from;
  for (const [start, end] of [...on, [to, to]]) {
    if (now < Math.min(start, to)) off.push({ from: formatMoment(now), to: formatMoment(Math.min(start, to)) });
    now = Math.max(now, end);
  }
  return off;
}

/** A due date that fell in closed time stays at the closing before it, and a release at the opening after it. */
function recounted(shop: Shop, before: WorkingTime, after: WorkingTime): Shop {
  const anew = (time: number, side: 'start' | 'end'): number => {
    if (time <= 0) return time;
    return before.covers(time + 1) ? after.toWorking(before.toWall(time, side)) : time + after.horizon - before.horizon;
  };
  const moved = ({ from, to }: Away): Away =>
    from === to
      ? { from, to }
      : {
          from: typeof from === 'number' ? anew(from, 'start') : from,
          to: typeof to === 'number' ? anew(to, 'end') : to,
        };
  const withAway = <T extends { away?: Away[] }>(item: T): T =>
    item.away ? { ...item, away: item.away.map(moved) } : item;
  return {
    ...shop,
    ...(shop.machines && { machines: shop.machines.map(withAway) }),
    workerGroups: shop.workerGroups.map(withAway),
    jobs: shop.jobs.map((job) => ({
      ...job,
      due: anew(job.due, 'end'),
      ...(job.release !== undefined && { release: anew(job.release, 'start') }),
    })),
  };
}

/** `ids` are the worker groups that work it. */
export function withOvertime(shop: Shop, overtime: Overtime, ids: ReadonlySet<string>): Shop {
  const span = spanOf(overtime);
  if (!shop.calendar?.shifts) {
    throw inputError(
      'overtime',
      'The shop has no shifts, so there are no hours to add to.',
      'Give it a calendar with shifts.',
    );
  }
  const before = new WorkingTime(shop.calendar);
  if (span[0] < before.start) {
    throw inputError('overtime', `It begins before the plan does, at ${shop.calendar.start}.`, 'Choose a later time.');
  }
  const calendar = withRow(shop.calendar, overtime);
  const hours = new ShopHours(shop.calendar);
  const next = recounted(shop, before, new WorkingTime(calendar));
  const workerGroups = next.workerGroups.map((team) => {
    const off = ids.has(team.id) ? [] : timeOff(hours.of(team, true).shift ?? before, span);
    return off.length > 0 ? { ...team, away: [...(team.away ?? []), ...off] } : team;
  });
  return { ...next, calendar, workerGroups };
}
