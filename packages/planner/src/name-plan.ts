import {
  checkPlan,
  completionOf,
  formatMoment,
  nameAllocation,
  NO_WORKER,
  type Plan,
  range,
  type Schedule,
  sum,
  UNASSIGNED,
  workerNames,
  WorkingTime,
} from '@shopcrew/core-model';
import type { Placement } from './placement.ts';
import type { Study } from './study.ts';

export interface Outcome extends Pick<
  Plan,
  'lowerBound' | 'preemptiveBound' | 'bottleneck' | 'stopped' | 'allocationOptimal'
> {
  placement: Placement;
  schedule: Schedule;
}

function addDates({ schedule, jobs }: Plan, clock: WorkingTime): void {
  for (const row of schedule) {
    row.startsAt = formatMoment(clock.toWall(row.start, row.end > row.start ? 'start' : 'end'));
    row.endsAt = formatMoment(clock.toWall(row.end, 'end'));
  }
  for (const job of jobs) job.completesAt = formatMoment(clock.toWall(job.completion, 'end'));
}

/** Puts names to a schedule. Every plan leaves through here, and none that the checker rejects. */
export function namePlan({ shop, indexed, workforce, running }: Study, outcome: Outcome): Plan {
  const { placement, schedule, lowerBound, preemptiveBound, bottleneck } = outcome;
  const { matrix, crew } = placement;
  const machines = shop.machineGroups.flatMap((group) => group.machines);
  const workers = workerNames(shop).map((id, worker) => ({
    id,
    workerGroup: shop.workerGroups[crew.team[worker]].id,
    machineGroup: crew.group[worker] === UNASSIGNED ? null : shop.machineGroups[crew.group[worker]].id,
  }));
  const jobs = shop.jobs.map(({ id, due }, job) => {
    const completion = completionOf(indexed, schedule, job);
    return { id, completion, lateness: completion - due };
  });
  const late = jobs.map(({ lateness }) => lateness).filter((lateness) => lateness > 0);
  const optimal = schedule.lmax === lowerBound;
  const plan: Plan = {
    version: 1,
    ...(shop.calendar && { start: shop.calendar.start }),
    lmax: schedule.lmax,
    lowerBound,
    preemptiveBound,
    optimal,
    allocationOptimal: optimal || outcome.allocationOptimal,
    stopped: optimal ? 'optimal' : outcome.stopped,
    lateJobs: late.length,
    totalLateness: sum(late),
    ...nameAllocation(shop, workforce, matrix),
    floaters: [],
    workers,
    bottleneck,
    jobs,
    schedule: range(indexed.operationCount).map((op) => {
      const worker = schedule.worker[op] === NO_WORKER ? undefined : workers[schedule.worker[op]];
      return {
        job: shop.jobs[indexed.job[op]].id,
        operation: op - indexed.firstOperation[indexed.job[op]] + 1,
        machine: machines[schedule.machine[op]],
        workerGroup: worker?.workerGroup ?? null,
        worker: worker?.id ?? null,
        start: schedule.start[op],
        end: schedule.start[op] + indexed.duration[op],
      };
    }),
  };
  running.forEach(({ job, remaining }, i) => {
    const { machine, worker } = placement.onRunning[i];
    const { id, workerGroup } = workers[worker];
    Object.assign(plan.schedule[indexed.firstOperation[job]], {
      machine: machines[machine],
      workerGroup,
      worker: id,
      start: 0,
      end: remaining,
    });
  });
  if (shop.calendar) addDates(plan, new WorkingTime(shop.calendar));
  const { valid, faults } = checkPlan(shop, plan);
  if (!valid) throw new Error(`The plan failed its own check: ${faults[0].message}`);
  return plan;
}
