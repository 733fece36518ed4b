import { type Away, type Shop, validateShop } from '@shopcrew/core-model';
import { WorkingTime } from '@shopcrew/core-model/time';
import { startOption } from '@shopcrew/shop-tables';
import type { ParseOptions } from './read-options.ts';

/** Gives a shop file a start. If it has one already, its times are counted from the new one. */
export function startingAt(shop: Shop, options: ParseOptions): Shop {
  const start = startOption(options);
  if (start === undefined) return shop;
  const calendar = { ...shop.calendar, start };
  const shift = shop.calendar ? new WorkingTime(shop.calendar).toWorking(new WorkingTime(calendar).start) : 0;
  const jobs = shop.jobs.map((job) => ({
    ...job,
    due: job.due - shift,
    ...(job.release ? { release: Math.max(0, job.release - shift) } : {}),
  }));
  const moved = (time: number | string): number | string => (typeof time === 'number' ? time - shift : time);
  const withAway = <T extends { away?: Away[] }>(each: T): T =>
    each.away ? { ...each, away: each.away.map(({ from, to }) => ({ from: moved(from), to: moved(to) })) } : each;
  const workerGroups = shop.workerGroups.map(withAway);
  return validateShop({
    ...shop,
    calendar,
    ...(shop.machines && { machines: shop.machines.map(withAway) }),
    workerGroups,
    jobs,
  });
}
