import { inputError, type Interval, quote, without } from '@shopcrew/primitives';
import type { Away, Calendar, Extra, Shop, WorkerGroup } from '../shop.ts';
import { DAY, formatMoment, parseClock, parseDate, parseMoment } from '../time/wall-clock.ts';
import type { ShopChange } from './change.ts';
import { recounted } from './recount.ts';

type Overtime = ShopChange & { kind: 'overtime' };

/** On the wall clock. */
function spanOf({ date, from, to }: Pick<Overtime, 'date' | 'from' | 'to'>): Interval {
  const day = parseDate(date);
  const start = parseClock(from);
  const end = parseClock(to);
  if (day === undefined || start === undefined || end === undefined || start === DAY) {
    const given = `${date} ${from} to ${to}`;
    throw inputError('overtime', `${quote(given)} cannot be read.`, 'Write it as 2027-03-06, from 06:00 to 12:00.');
  }
  return [day * DAY + start, day * DAY + end + (end > start ? 0 : DAY)];
}

/**
 * Release 0.2.0 stored overtime as a dated row for everyone, in which all the others are away. Such time away gives
 * way to overtime of one's own. Any other is leave, and stays.
 */
function withoutStandInLeave({ shifts = [] }: Calendar, away: Away[], overtime: Interval): Away[] {
  const rows = shifts
    .filter(({ name, day, from }) => name === undefined && parseDate(day) !== undefined && from !== '24:00')
    .map(({ day, from, to }) => spanOf({ date: day, from, to }));
  return away.flatMap((period) => {
    const from = parseMoment(String(period.from)) ?? NaN;
    const to = parseMoment(String(period.to)) ?? NaN;
    if (!rows.some((row) => row[0] <= from && to <= row[1])) return [period];
    return without([[from, to]], [overtime]).map(([a, b]) => ({ from: formatMoment(a), to: formatMoment(b) }));
  });
}

/** `ids` are the worker groups that work it. */
export function withOvertime(shop: Shop, overtime: Overtime, ids: ReadonlySet<string>): Shop {
  const span = spanOf(overtime);
  const { calendar } = shop;
  if (!calendar?.shifts) {
    throw inputError(
      'overtime',
      'The shop has no shifts, so there are no hours to add to.',
      'Give it a calendar with shifts.',
    );
  }
  if (span[0] < (parseMoment(calendar.start) ?? 0)) {
    throw inputError('overtime', `It begins before the plan does, at ${calendar.start}.`, 'Choose a later time.');
  }
  const [from, to] = span.map(formatMoment);
  const withExtra = <T extends { extra?: Extra[] }>(owner: T): T => ({
    ...owner,
    extra: [...(owner.extra ?? []), { from, to }],
  });
  const working = (team: WorkerGroup): WorkerGroup => ({
    ...withExtra(team),
    ...(team.away && { away: withoutStandInLeave(calendar, team.away, span) }),
  });
  const workerGroups = shop.workerGroups.map((team) => (ids.has(team.id) ? working(team) : team));
  const skills = new Set(shop.workerGroups.flatMap(({ id, skills: own }) => (ids.has(id) ? own : [])));
  const theirs = new Set(shop.machineGroups.flatMap(({ id, machines }) => (skills.has(id) ? machines : [])));
  // A machine that keeps to a shift would else stand still while they are there for it.
  const machines = shop.machines?.map((machine) =>
    machine.shift !== undefined && theirs.has(machine.id) ? withExtra(machine) : machine,
  );
  return recounted(shop, { ...shop, workerGroups, ...(machines && { machines }) });
}
