import type { Away, Machine, Plan, Shop, WorkerGroup } from '@shopcrew/core-model';
import { DAY, parseDate, parseMoment, ShopHours } from '@shopcrew/core-model/time';
import { planEnd } from '../rows.ts';

/** One stretch of leave or downtime. */
export interface TimeOff {
  /** A worker group or a machine. */
  who: string;
  isPerson: boolean;
  /** In shop time. */
  from: number;
  to: number;
  /** Where the shop gives them as moments, which may lie in the night. */
  fromDate: string | undefined;
  toDate: string | undefined;
  /** The hours that it takes from the person or machine, up to the end of the plan. */
  lost: number;
}

/** Returns whether a stretch only keeps someone out of other people's overtime: it is short, and none of it is in their usual week. */
function overtimeIn({ calendar }: Shop): (shift: string | undefined, stretch: Away) => boolean {
  const shifts = calendar?.shifts?.filter(({ day }) => parseDate(day) === undefined) ?? [];
  if (!calendar || shifts.length === 0 || shifts.length === calendar.shifts?.length) return () => false;
  const usual = new ShopHours({ calendar: { start: calendar.start, shifts, lightsOut: true } });
  return (shift, stretch) => {
    const [from, to] = [stretch.from, stretch.to].map((value) => parseMoment(String(value)));
    if (from === undefined || to === undefined || to - from > DAY) return false;
    const week = usual.of({ shift }, true).shift;
    return week?.toWorking(from) === week?.toWorking(to);
  };
}

/** All that takes hours from this plan, in order of start. */
export function timeOff(shop: Shop, plan: Plan): TimeOff[] {
  const time = new ShopHours(shop);
  const end = planEnd(plan);
  const isOvertime = overtimeIn(shop);
  const dateOf = (value: Away['from']): string | undefined => (typeof value === 'string' ? value : undefined);
  const stretchesOf = ({ id, shift, away = [] }: WorkerGroup | Machine, isPerson: boolean): TimeOff[] =>
    away.flatMap((stretch) => {
      if ((isPerson || shift !== undefined) && isOvertime(shift, stretch)) return [];
      const hours = time.of({ shift, away: [stretch] }, isPerson);
      return hours.away.map(([from, to]) => ({
        who: id,
        isPerson,
        from,
        to,
        fromDate: dateOf(stretch.from),
        toDate: dateOf(stretch.to),
        lost: time.timeThere({ ...hours, away: [] }, from, Math.min(to, end)),
      }));
    });
  return [
    ...shop.workerGroups.flatMap((team) => stretchesOf(team, true)),
    ...(shop.machines ?? []).flatMap((machine) => stretchesOf(machine, false)),
  ]
    .filter(({ lost }) => lost > 0)
    .sort((a, b) => a.from - b.from);
}
