// Shop time depends on the start and on the hours. When either changes, every time that is a number is counted afresh, to
// mean the same moment as before.
import type { Away, Job, Operation, Shop } from '../shop.ts';
import { writtenDue } from '../time/due-dates.ts';
import { clockOf } from '../time/shop-hours.ts';

/**
 * `changed` is `shop` with another start or with more hours, and with its times still as `shop` counts them. A due date
 * keeps its `dueAt`. Without one, it stays at the closing if it lies between two days, and a release or a lock stays at the opening.
 */
export function recounted(shop: Shop, changed: Shop): Shop {
  const before = clockOf(shop);
  const after = clockOf(changed);
  if (!before || !after) return changed;
  const anew = (time: number, side: 'start' | 'end'): number => {
    if (before.covers(time + 1) && before.covers(time)) return after.toWorking(before.toWall(time, side));
    return time + (time > 0 ? after.horizon - before.horizon : after.toWorking(before.start));
  };
  const moved = ({ from, to }: Away): Away => {
    const side = from === to ? 'end' : 'start';
    return {
      from: typeof from === 'number' ? anew(from, from > 0 ? side : 'end') : from,
      to: typeof to === 'number' ? anew(to, 'end') : to,
    };
  };
  const withAway = <T extends { away?: Away[] }>(item: T): T =>
    item.away ? { ...item, away: item.away.map(moved) } : item;
  const withLock = (step: Operation): Operation =>
    typeof step.lock?.start === 'number'
      ? { ...step, lock: { ...step.lock, start: anew(step.lock.start, 'start') } }
      : step;
  const withDates = (job: Job): Job => {
    const written = writtenDue(job, before);
    const dated = { ...job, due: written === undefined ? anew(job.due, 'end') : after.toWorking(written) };
    if (written === undefined) delete dated.dueAt;
    if (job.release) dated.release = Math.max(0, anew(job.release, 'start'));
    if (job.operations.some(({ lock }) => lock)) dated.operations = job.operations.map(withLock);
    return dated;
  };
  return {
    ...changed,
    ...(changed.machines && { machines: changed.machines.map(withAway) }),
    workerGroups: changed.workerGroups.map(withAway),
    jobs: changed.jobs.map(withDates),
  };
}
