import type { Away, Machine, Plan, Shop, WorkerGroup } from '@shopcrew/core-model';
import { ShopHours } from '@shopcrew/core-model/time';
import { planEnd } from './weeks.ts';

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

/** All that takes hours from this plan, in order of start. */
export function timeOff(shop: Shop, plan: Plan): TimeOff[] {
  const time = new ShopHours(shop.calendar);
  const end = planEnd(plan);
  const dateOf = (value: Away['from']): string | undefined => (typeof value === 'string' ? value : undefined);
  const stretchesOf = ({ id, shift, away = [] }: WorkerGroup | Machine, isPerson: boolean): TimeOff[] =>
    away.flatMap((stretch) => {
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
