import { nameFloorAllocation, type StaffedFloor } from '@shopcrew/allocation';
import type { Plan, ScheduledOperation, StopReason } from '@shopcrew/core-model';
import { FLOATING } from '@shopcrew/core-model/indexed';
import { formatMoment, type WorkingTime } from '@shopcrew/core-model/time';
import { compactFloor, scoreOf } from '@shopcrew/floor-search';
import { exactSum } from '@shopcrew/primitives';
import type { FloorState } from '@shopcrew/search-runner';
import { type Floor, lastOf, type Placed } from '@shopcrew/shop-floor';
import { addDates, describeFloaters, nameWorkers } from '../name-plan.ts';
import { nameRealSchedule } from './name-real-schedule.ts';

/** A last wait may end while the shop is closed, which its shop time cannot show. */
function dateLastWaits({ jobs }: Plan, floor: Floor, placed: Placed, clock: WorkingTime): void {
  jobs.forEach((planned, job) => {
    const op = lastOf(floor, job);
    if (floor.wait[op] > 0) planned.completesAt = formatMoment(clock.toWall(placed.end[op], 'end') + floor.wait[op]);
  });
}

/** Puts names to the best plan found. */
export function nameRealPlan(
  state: FloorState,
  { floating, allowed }: StaffedFloor,
  stopped: StopReason,
  mustStop?: () => boolean,
): Plan {
  const { floor, lowerBound, bottleneck } = state;
  const { shop } = floor;
  const timetable = compactFloor(floor, state.best.solution, mustStop);
  const { allocation, placed } = timetable;
  const score = scoreOf(floor, placed);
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
  const jobs = shop.jobs.map(({ id, due, weight }, job) => {
    const completion = placed.onward[lastOf(floor, job)];
    return { id, completion, lateness: weight === 0 ? 0 : completion - due };
  });
  const late = jobs.map(({ lateness }) => lateness).filter((lateness) => lateness > 0);
  const optimal = score.lmax === lowerBound;
  const plan: Plan = {
    version: 1,
    ...(shop.calendar && { start: shop.calendar.start }),
    lmax: score.lmax,
    lowerBound,
    preemptiveBound: null,
    optimal,
    allocationOptimal: optimal,
    staffingFixed: allowed.staffing !== undefined,
    stopped: optimal ? 'optimal' : stopped,
    lateJobs: late.length,
    totalLateness: exactSum(late),
    weightedLateness: score.weightedLateness,
    weightedLateJobs: score.weightedLateJobs,
    ...nameFloorAllocation(floor, allocation),
    floaters,
    floating: floating ? { ...floating, workers: describeFloaters(shop, floaters, stints()) } : null,
    workers,
    bottleneck,
    jobs,
    schedule,
  };
  if (floor.time.clock) {
    addDates(plan, floor.time.clock);
    dateLastWaits(plan, floor, placed, floor.time.clock);
  }
  return plan;
}
