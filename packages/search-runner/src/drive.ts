// Keeps the threads supplied with the strategy's tasks until a reason to stop.
// Against the clock, each result is taken in as it comes. With a budget of iterations, a fixed number of tasks is under
// way and results are taken in the order of their tasks, so the plan depends on neither timing nor thread count.
import type { Study } from '@shopcrew/allocation';
import type { StopReason } from '@shopcrew/core-model';
import type { Limits } from './limits.ts';
import { Pool } from './pool.ts';
import type { Job, Strategy } from './strategy.ts';
import type { TaskResult } from './task.ts';

const TASKS_IN_FIXED_ORDER = 4;
/** An iteration is the work of simulating the shop once, or a shop of this many operations if that is more. */
const LEAST_ITERATION = 5000;

/** A small shop has stalled after this much work without a gain, and no less than it took to get that far. */
function hasStalled({ effort, effortAtGain }: Strategy, operations: number): boolean {
  return effort - effortAtGain > Math.max(effortAtGain, 4e6 + 2500 * operations ** 2);
}

interface Finished {
  job: Job;
  result: TaskResult | undefined;
}

export async function driveSearch(
  { indexed }: Study,
  strategy: Strategy,
  limits: Limits,
  report: () => void,
): Promise<StopReason> {
  const { iterations, threads } = limits;
  const mostEffort =
    iterations === undefined ? Infinity : iterations * Math.max(LEAST_ITERATION, indexed.operationCount);
  const pool = new Pool(indexed, limits.host, threads, () => limits.secondsLeft());
  const running = new Map<Job, Promise<Finished>>();
  const reasonToIssueNoMore = (): StopReason | undefined => {
    if (limits.secondsLeft() <= 0) return 'time-limit';
    if (strategy.effort >= mostEffort) return 'iterations';
    return limits.mayStall && hasStalled(strategy, indexed.operationCount) ? 'stalled' : undefined;
  };
  try {
    for (;;) {
      if (strategy.best.schedule.lmax <= strategy.lowerBound) return 'optimal';
      if (limits.isAborted()) return 'interrupted';
      const reason = reasonToIssueNoMore();
      if (reason && running.size === 0) return reason;
      if (!reason && running.size < (iterations === undefined ? threads : TASKS_IN_FIXED_ORDER)) {
        const job = strategy.next(mostEffort - strategy.effort);
        const finished = pool.run(job.task).then((result) => ({ job, result }));
        // A failure is thrown where the task is awaited; until then it must not count as unhandled.
        finished.catch(() => undefined);
        running.set(job, finished);
        continue;
      }
      const awaited = [...running.values()].slice(0, iterations === undefined ? threads : 1);
      const finished = await limits.unlessAborted(Promise.race(awaited));
      if (!finished) continue;
      running.delete(finished.job);
      if (finished.result) finished.job.absorb(finished.result);
      report();
    }
  } finally {
    pool.close();
  }
}
