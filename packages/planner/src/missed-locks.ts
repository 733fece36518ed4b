// The locks that a plan does not keep, and why.
import {
  type Job,
  lockStartOf,
  type MissedLock,
  type Operation,
  type ScheduledOperation,
  type Shop,
} from '@shopcrew/core-model';
import { clockOf } from '@shopcrew/core-model/time';
import { quote } from '@shopcrew/primitives';

interface Step {
  row: ScheduledOperation;
  job: Job;
  operation: Operation;
}

function whyLater({ job, row }: Step, lockedAt: number, blocker: Step | undefined): string {
  if (lockedAt < 0) return 'Its time is before the plan starts.';
  if (row.operation === 1 && (job.release ?? 0) > lockedAt) return 'Its job is not released by then.';
  if (!blocker) return 'Its machine, or the people for it, are not there and set up in time.';
  const name = `step ${blocker.operation.step ?? blocker.row.operation} of ${blocker.job === job ? 'its job' : quote(blocker.job.id)}`;
  if (blocker.job === job || job.after?.includes(blocker.job.id)) {
    return `It waits for ${name}, which is not through in time.`;
  }
  const status = blocker.operation.status ? ', which is running' : blocker.operation.lock && ', which is locked too';
  return `It waits for ${name}${status ?? ''}.`;
}

/** The schedule is in the shop's order. `blockers` is by position in it. */
export function missedLocks(
  shop: Shop,
  schedule: ScheduledOperation[],
  blockers = new Map<number, number>(),
): MissedLock[] {
  if (!shop.jobs.some(({ operations }) => operations.some(({ lock }) => lock))) return [];
  const clock = clockOf(shop);
  const steps = shop.jobs.flatMap((job) => job.operations.map((operation) => ({ job, operation })));
  const stepAt = (op: number): Step => ({ ...steps[op], row: schedule[op] });
  return schedule.flatMap((row, op) => {
    const { lock, status } = steps[op].operation;
    if (!lock || status) return [];
    const { machine = row.machine, worker = row.workerGroup } = lock;
    const start = lockStartOf(lock, clock) ?? row.start;
    const blocker = blockers.get(op);
    const causes = new Map<MissedLock['missed'][number], string>();
    if (start !== row.start) {
      causes.set('start', whyLater(stepAt(op), start, blocker === undefined ? undefined : stepAt(blocker)));
    }
    if (machine !== row.machine) causes.set('machine', `No plan was found that runs it on ${quote(machine)}.`);
    if (worker !== row.workerGroup) {
      causes.set('worker', `No plan was found in which ${quote(worker ?? '')} can begin it.`);
    }
    if (causes.size === 0) return [];
    return {
      job: row.job,
      operation: row.operation,
      missed: [...causes.keys()],
      cause: [...causes.values()].join(' '),
    };
  });
}
