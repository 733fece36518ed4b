import { jobsInOrder } from './job-order.ts';
import { lockStartOf } from './locks.ts';
import type { Shop } from './shop.ts';
import type { ShopHours } from './time/shop-hours.ts';

/** When a job gets to a step, or is complete. */
export interface Arrival {
  /** In shop time. */
  time: number;
  /** On the wall clock, where that says more: the shop may be closed then. Undefined if the shop never closes. */
  moment?: number;
}

/**
 * Takes each job along its route, with its waits, and after the jobs that it waits for. A lock's start is a release of its step.
 * `endOf` gives the end of a step, by the positions of the job and the step. The job had `reached` the step at that time, and may
 * have waited for the lock since. Returns the completions, by job.
 */
export function followRoutes(
  { jobs }: Shop,
  hours: ShopHours,
  endOf: (job: number, step: number, arrival: Arrival, reached: number) => number,
): Arrival[] {
  const { pauses } = hours;
  const completions = new Map<string, Arrival>();
  for (const job of jobsInOrder(jobs)) {
    const { id, release = 0, after = [], operations } = jobs[job];
    let arrival: Arrival = { time: release, moment: pauses ? hours.releasedAt(release) : undefined };
    for (const part of after) {
      const { time, moment } = completions.get(part) ?? arrival;
      arrival.time = Math.max(arrival.time, time);
      arrival.moment = moment === undefined ? moment : Math.max(moment, arrival.moment ?? moment);
    }
    operations.forEach(({ wait = 0, lock, status }, step) => {
      const reached = arrival.time;
      const locked = status ? 0 : (lockStartOf(lock, hours.clock) ?? 0);
      if (locked > 0 && locked >= arrival.time) {
        arrival = { time: locked, moment: pauses ? hours.releasedAt(locked) : undefined };
      }
      const end = endOf(job, step, arrival, reached);
      arrival = {
        time: hours.afterWait(end, wait, arrival.moment),
        moment: pauses ? hours.endedAt(end, arrival.moment) + wait : undefined,
      };
    });
    completions.set(id, arrival);
  }
  return jobs.map(({ id }) => completions.get(id) ?? { time: 0 });
}
