// Checks the dates that stand beside the calendar: due dates as they were written, and overtime.
import { quote } from '@shopcrew/primitives';
import { LIMITS } from '../limits.ts';
import type { Extra, Shop } from '../shop.ts';
import { parseDue } from '../time/due-dates.ts';
import { DAY, parseMoment } from '../time/wall-clock.ts';
import type { ReportProblem } from './shop-state.ts';

function checkExtra(period: Extra, path: (string | number)[], report: ReportProblem): void {
  const [from, to] = (['from', 'to'] as const).map((key) => {
    const moment = parseMoment(period[key]);
    if (moment === undefined) {
      report([...path, key], `${quote(period[key])} cannot be read.`, 'Write it as 2027-03-06T06:00.');
    }
    return moment ?? NaN;
  });
  if (to < from) report(path, 'It ends before it starts.', 'Correct "from" or "to".');
  if (to - from > LIMITS.overtimeDays * DAY) {
    report(path, `This overtime lasts more than ${LIMITS.overtimeDays} days.`, 'Correct it, or make it a shift.');
  }
}

export function checkDates(shop: Shop, report: ReportProblem): void {
  shop.jobs.forEach(({ dueAt }, job) => {
    if (dueAt === undefined || parseDue(dueAt) !== undefined) return;
    report(['jobs', job, 'dueAt'], `${quote(dueAt)} cannot be read.`, 'Write it as 2027-03-12 or 2027-03-12T16:00.');
  });
  for (const list of ['workerGroups', 'machines'] as const) {
    shop[list]?.forEach(({ extra = [] }, owner) => {
      const path = [list, owner, 'extra'];
      if (extra.length > 0 && !shop.calendar) report(path, 'Overtime needs a calendar.', 'Give the shop one.');
      extra.forEach((period, i) => checkExtra(period, [...path, i], report));
    });
  }
}
