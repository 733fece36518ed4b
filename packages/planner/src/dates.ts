import { followRoutes, type Plan, type Shop } from '@shopcrew/core-model';
import { formatMoment, ShopHours, type WorkingTime } from '@shopcrew/core-model/time';

/** Many rows share a time, and then share its date too. */
function datesOf(clock: WorkingTime, side: 'start' | 'end'): (time: number) => string {
  const known = new Map<number, string>();
  return (time) => {
    let date = known.get(time);
    if (date === undefined) {
      date = formatMoment(clock.toWall(time, side));
      known.set(time, date);
    }
    return date;
  };
}

/** A wait may end while the shop is closed, and a step that takes no time then follows at once. Shop time cannot show either. */
function dateClosedHours(shop: Shop, hours: ShopHours, { schedule, jobs }: Plan): void {
  const firstRow = [0];
  shop.jobs.forEach(({ operations }, job) => firstRow.push(firstRow[job] + operations.length));
  const completions = followRoutes(shop, hours, (job, step, { moment }) => {
    const row = schedule[firstRow[job] + step];
    if (row.end === row.start) {
      row.endsAt = formatMoment(hours.endedAt(row.end, moment));
      row.startsAt = row.endsAt;
    }
    return row.end;
  });
  completions.forEach(({ moment }, job) => {
    if (moment !== undefined) jobs[job].completesAt = formatMoment(moment);
  });
}

/** The plan's rows and jobs are in the shop's order. Without a calendar it gets no dates. */
export function addDates(shop: Shop, plan: Plan): void {
  const hours = new ShopHours(shop);
  if (!hours.clock) return;
  const startDate = datesOf(hours.clock, 'start');
  const endDate = datesOf(hours.clock, 'end');
  for (const row of plan.schedule) {
    row.startsAt = row.end > row.start ? startDate(row.start) : endDate(row.start);
    row.endsAt = endDate(row.end);
  }
  for (const job of plan.jobs) job.completesAt = endDate(job.completion);
  const hasWaits = shop.jobs.some(({ operations }) => operations.some(({ wait }) => wait));
  const hasInstants = plan.schedule.some(({ start, end }) => start === end);
  if (hours.pauses && (hasWaits || hasInstants)) dateClosedHours(shop, hours, plan);
}
