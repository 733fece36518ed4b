// The overtime in a person's row. Shop time goes straight on from the end of a shift to overtime that begins hours later.
import type { Shop, WorkerGroup } from '@shopcrew/core-model';
import { DAY, formatMoment, parseMoment, ShopHours } from '@shopcrew/core-model/time';
import { intersection, type Interval, range, union, without } from '@shopcrew/primitives';
import type { TimeFormat } from '../time/time-format.ts';
import type { DispatchRow } from './dispatch.ts';

/** On the wall clock: the team's `extra`, less their usual hours. */
function overtimeOf({ shift, extra = [] }: WorkerGroup, hours: ShopHours): Interval[] {
  const given = union(extra.map(({ from, to }) => [parseMoment(from) ?? 0, parseMoment(to) ?? 0]));
  const usual = hours.of({ shift }, true).shift;
  if (!usual) return [];
  return given.flatMap(([from, to]) => {
    const first = Math.floor(from / DAY);
    const days = range(Math.ceil(to / DAY) - first).map((i) => first + i);
    const open = days.flatMap((day) => usual.spansOn(day).map(([a, b]): Interval => [day * DAY + a, day * DAY + b]));
    return without([[from, to]], union(open));
  });
}

/** Returns a row's notes: one for each stretch of overtime in it. */
export function overtimeNotesIn(shop: Shop, time: TimeFormat): (row: DispatchRow) => string[] {
  const { clock } = time;
  const hours = new ShopHours(shop);
  const teams = shop.workerGroups.filter(({ extra }) => extra);
  const byTeam = new Map<string | null, Interval[]>(teams.map((team) => [team.id, overtimeOf(team, hours)]));
  const at = (moment: number, side: 'start' | 'end'): string => time.moment(0, side, formatMoment(moment));
  return ({ workerGroup, start, end }) => {
    const overtime = byTeam.get(workerGroup);
    if (!overtime || !clock?.covers(end) || start === end) return [];
    const begins = clock.toWall(start, 'start');
    return intersection(overtime, [[begins, clock.toWall(end, 'end')]]).map(([from, to]) => {
      const stops = from > begins ? clock.toWall(clock.toWorking(from), 'end') : from;
      const arrival = stops < from ? `stops ${at(stops, 'end')}, back for ` : '';
      return `${arrival}overtime ${at(from, 'start')} to ${at(to, 'end')}`;
    });
  };
}
