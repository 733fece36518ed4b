import type { Plan, ScheduledOperation } from '@shopcrew/core-model';
import { FLOATING } from '@shopcrew/core-model/indexed';
import { lastOf, type Stage } from '@shopcrew/engine-core';
import { compactFloor, type FloorState, nameFloorAllocation, type StaffedFloor } from '@shopcrew/engine-search';
import { addDates } from '../dates.ts';
import { describeFloaters, nameWorkers } from '../name-plan.ts';
import { nameRealSchedule } from '../name-schedule.ts';
import { planHead, plannedJobs, type Proofs } from '../plan-head.ts';

/** Puts names to the best plan found. */
export function nameRealPlan(
  state: FloorState,
  { floating, allowed }: StaffedFloor,
  found: Pick<Proofs, 'stopped' | 'goalBound' | 'avoidable'>,
  stage: Stage,
): Plan {
  const { floor, lowerBound, bottleneck } = state;
  const { shop } = floor;
  const mustStop = (): boolean => stage.control.isAborted() || stage.control.secondsToClose() <= 0;
  const timetable = compactFloor(floor, state.best.solution, mustStop);
  const { allocation, placed } = timetable;
  const workers = nameWorkers(shop, { team: Int32Array.from(floor.people, ({ team }) => team), group: allocation });
  const floaters = workers.filter((_, person) => allocation[person] === FLOATING).map(({ id }) => id);
  const schedule = nameRealSchedule(floor, timetable, workers);
  const stints = (): Pick<ScheduledOperation, 'worker' | 'machine' | 'start'>[] =>
    schedule.flatMap((row, op) =>
      (row.work ?? [row])
        // Leaving one's own running step is no move.
        .filter(({ worker }) => !floor.isRunning[op] || worker !== row.worker)
        .map(({ worker, start }) => ({ worker, start, machine: row.machine })),
    );
  const jobs = plannedJobs(shop, (job) => placed.onward[lastOf(floor, job)]);
  const staffingFixed = allowed.staffing !== undefined;
  const proofs = { ...found, lowerBound, preemptiveBound: null, allocationOptimal: false, staffingFixed };
  const plan: Plan = {
    ...planHead(shop, jobs, proofs, stage),
    ...nameFloorAllocation(floor, allocation),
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
