// Keeps the threads supplied with the strategy's tasks until a reason to stop.
// Against the clock, each result is taken in as it comes. With a budget of iterations, a fixed number of tasks is under
// way, and results are taken in the order of their tasks, so the plan depends on neither timing nor thread count.
import type { StopReason } from '@shopcrew/core-model';
import type { ThreadShop } from './host.ts';
import type { RunControl } from './run-control.ts';
import type { PendingTask, TaskResult } from './task.ts';
import { ThreadPool } from './thread-pool.ts';
import { STALL, THREADS } from './tuning.ts';

interface Search {
  state: { shop: ThreadShop; operations: number; effort: number; effortAtGain: number; isProved: boolean };
  next: (effortLeft: number) => PendingTask;
}

/** Whether a search of so many operations has stalled: after much work without a gain, and no less than it took to get that far. */
export function hasStalled(
  { effort, effortAtGain }: { effort: number; effortAtGain: number },
  operations: number,
): boolean {
  return effort - effortAtGain > Math.max(effortAtGain, STALL.base + STALL.perSquaredOperation * operations ** 2);
}

interface Finished {
  pending: PendingTask;
  result: TaskResult | undefined;
}

/** `isEnough` ends it as stalled. Without it, a search stalls only if the caller set no limit. */
export async function driveSearch(
  strategy: Search,
  control: RunControl,
  report: () => void,
  isEnough = (): boolean => control.mayStall && hasStalled(strategy.state, strategy.state.operations),
): Promise<StopReason> {
  const { state } = strategy;
  const { iterations, threads, mostEffort } = control;
  const pool = new ThreadPool(state.shop, control.host, threads, () => control.secondsLeft());
  const running = new Map<PendingTask, Promise<Finished>>();
  const reasonToIssueNoMore = (): StopReason | undefined => {
    if (control.secondsLeft() <= 0) return 'time-limit';
    if (state.effort >= mostEffort) return 'iterations';
    return isEnough() ? 'stalled' : undefined;
  };
  try {
    for (;;) {
      if (state.isProved) return 'optimal';
      if (control.isAborted()) return 'interrupted';
      const reason = reasonToIssueNoMore();
      if (reason && running.size === 0) return reason;
      if (!reason && running.size < (iterations === undefined ? threads : THREADS.tasksInFixedOrder)) {
        const pending = strategy.next(mostEffort - state.effort);
        const finished = pool.run(pending).then((result) => ({ pending, result }));
        // A failure is thrown where the task is awaited; until then it must not count as unhandled.
        finished.catch(() => undefined);
        running.set(pending, finished);
        continue;
      }
      const awaited = [...running.values()].slice(0, iterations === undefined ? threads : 1);
      const finished = await control.whileWanted(Promise.race(awaited));
      if (!finished) return control.isAborted() ? 'interrupted' : 'time-limit';
      running.delete(finished.pending);
      if (finished.result) finished.pending.absorb(finished.result);
      report();
    }
  } finally {
    pool.close();
  }
}
