import type { Job } from '../shop.ts';
import { DAY, parseDate, parseMoment } from './wall-clock.ts';
import type { WorkingTime } from './working-time.ts';

/** A job's `dueAt` on the wall clock. A date alone lasts to the end of its day. */
export function parseDue(text: string): number | undefined {
  const day = parseDate(text);
  return day === undefined ? parseMoment(text) : (day + 1) * DAY;
}

/** The moment of the job's `dueAt`. Undefined if it has none, or if `due` has been changed since and so wins. */
export function writtenDue({ due, dueAt }: Pick<Job, 'due' | 'dueAt'>, clock: WorkingTime): number | undefined {
  const moment = dueAt === undefined ? undefined : parseDue(dueAt);
  return moment !== undefined && clock.toWorking(moment) === due ? moment : undefined;
}
