import type { Plan, ScheduledOperation } from '@shopcrew/core-model';
import { FLOATING } from '@shopcrew/core-model/indexed';
import { lastOf, type Stage } from '@shopcrew/engine-core';
import { compact, type LmaxState, nameAllocationOf, type Staffed } from '@shopcrew/engine-search';
import { addDates } from '../dates.ts';
import { describeFloaters, nameWorkers } from '../name-plan.ts';
import { nameRealSchedule } from '../name-schedule.ts';
import { planHead, plannedJobs, type Proofs } from '../plan-head.ts';

/** Puts names to the best plan found. */
export function nameRealPlan(
  state: LmaxState,
  { floating, allowed }: Staffed,
  found: Pick<Proofs, 'stopped' | 'goalBound' | 'avoidable'>,
  stage: Stage,
): Plan {
  const { problem, lowerBound, bottleneck } = state;
  const { shop } = problem;
  const mustStop = (): boolean => stage.control.isAborted() || stage.control.secondsToClose() <= 0;
  const timetable = compact(problem, state.best.solution, mustStop);
  const { allocation, times } = timetable;
  const workers = nameWorkers(shop, { team: Int32Array.from(problem.people, ({ team }) => team), group: allocation });
  const floaters = workers.filter((_, person) => allocation[person] === FLOATING).map(({ id }) => id);
  const schedule = nameRealSchedule(problem, timetable, workers);
  const stints = (): Pick<ScheduledOperation, 'worker' | 'machine' | 'start'>[] =>
    schedule.flatMap((row, op) =>
      (row.work ?? [row])
        // Leaving one's own running step is no move.
        .filter(({ worker }) => !problem.isRunning[op] || worker !== row.worker)
        .map(({ worker, start }) => ({ worker, start, machine: row.machine })),
    );
  const jobs = plannedJobs(shop, (job) => times.nextReady[lastOf(problem, job)]);
  const staffingFixed = allowed.staffing !== undefined;
  const proofs = { ...found, lowerBound, preemptiveBound: null, allocationOptimal: false, staffingFixed };
  const plan: Plan = {
    ...planHead(shop, jobs, proofs, stage),
    ...nameAllocationOf(problem, allocation),
    floaters,
    floating: floating ? { ...floating, workers: describeFloaters(shop, floaters, stints()) } : null,
    workers,
    bottleneck,
    jobs,
    schedule,
  };
  addDates(shop, plan);
  return plan;
}
