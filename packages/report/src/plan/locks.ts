// The locks that a plan misses, in words.
import {
  lockStartOf,
  type MissedLock,
  type Operation,
  type Plan,
  type ScheduledOperation,
  type Shop,
} from '@shopcrew/core-model';
import { count, shorten } from '@shopcrew/primitives';
import type { TimeFormat } from '../time/time-format.ts';

type Part = MissedLock['missed'][number];

/** What the plan does, and what the lock asked for. */
function describePart(part: Part, { lock = {} }: Operation, row: ScheduledOperation, time: TimeFormat): string {
  const name = (id: string | null | undefined): string => shorten(id ?? 'nobody', 40);
  if (part === 'machine') return `runs on ${name(row.machine)}, not ${name(lock.machine)}`;
  if (part === 'worker') return `is begun by ${name(row.workerGroup)}, not ${name(lock.worker)}`;
  const written = typeof lock.start === 'string' ? lock.start : undefined;
  const wanted = time.moment(lockStartOf(lock, time.clock) ?? 0, 'start', written);
  return `starts ${time.clock ? '' : 'at '}${time.moment(row.start)}, not ${wanted}`;
}

/** One text for each of the first `most` locks, and one more for the rest. */
export function describeMissedLocks(shop: Shop, plan: Plan, time: TimeFormat, most = Infinity): string[] {
  const { locksMissed = [] } = plan;
  if (locksMissed.length === 0) return [];
  const routes = new Map(shop.jobs.map(({ id, operations }) => [id, operations]));
  const rows = new Map(plan.schedule.map((row) => [`${row.operation} ${row.job}`, row]));
  const texts = locksMissed.slice(0, most).flatMap(({ job, operation: number, missed, cause }) => {
    const operation = routes.get(job)?.[number - 1];
    const row = rows.get(`${number} ${job}`);
    if (!operation || !row) return [];
    const parts = missed.map((part) => describePart(part, operation, row, time)).join('; it ');
    return `Step ${shorten(operation.step ?? String(number), 40)} of ${shorten(job, 40)} misses its lock: it ${parts}. ${cause}`;
  });
  const rest = locksMissed.length - texts.length;
  return rest > 0 ? [...texts, `${count(rest, 'more lock is', 'more locks are')} missed.`] : texts;
}
