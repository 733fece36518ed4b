import type { IndexedPlan, FloaterChoice, PreparedShop } from '@shopcrew/allocation';
import { type Floater, type Plan, type Shop, workerNames } from '@shopcrew/core-model';
import { completionOf, FLOATING, nameAllocation, NO_WORKER, type Schedule } from '@shopcrew/core-model/indexed';
import { formatMoment, WorkingTime } from '@shopcrew/core-model/time';
import { checkPlan } from '@shopcrew/plan-checker';
import { range, sum } from '@shopcrew/primitives';

export interface Outcome extends Pick<
  Plan,
  'lowerBound' | 'preemptiveBound' | 'bottleneck' | 'stopped' | 'allocationOptimal' | 'staffingFixed'
> {
  best: IndexedPlan;
}

function describeFloaters({ machineGroups }: Shop, { floaters, schedule }: Plan): Floater[] {
  const groupOf = new Map(machineGroups.flatMap(({ machines }, group) => machines.map((machine) => [machine, group])));
  const visited = new Map(floaters.map((worker): [string | null, number[]] => [worker, []]));
  for (const { worker, machine } of schedule.toSorted((a, b) => a.start - b.start)) {
    const own = visited.get(worker);
    const group = groupOf.get(machine) ?? 0;
    if (own?.at(-1) !== group) own?.push(group);
  }
  return floaters.map((worker) => {
    const own = visited.get(worker) ?? [];
    const groups = [...new Set(own)].sort((a, b) => a - b);
    return {
      worker,
      machineGroups: groups.map((group) => machineGroups[group].id),
      moves: Math.max(0, own.length - 1),
    };
  });
}

function addDates({ schedule, jobs }: Plan, clock: WorkingTime): void {
  for (const row of schedule) {
    row.startsAt = formatMoment(clock.toWall(row.start, row.end > row.start ? 'start' : 'end'));
    row.endsAt = formatMoment(clock.toWall(row.end, 'end'));
  }
  for (const job of jobs) job.completesAt = formatMoment(clock.toWall(job.completion, 'end'));
}

/** Puts names to a schedule. Every plan leaves through here, and none that the checker rejects. */
export function namePlan(
  { shop, indexed, workforce, running }: PreparedShop,
  outcome: Outcome,
  schedule: Schedule,
  choice?: FloaterChoice,
): Plan {
  const { best: placement, lowerBound, preemptiveBound, bottleneck } = outcome;
  const { matrix, allocation } = placement;
  const machines = shop.machineGroups.flatMap((group) => group.machines);
  const workers = workerNames(shop).map((id, worker) => ({
    id,
    workerGroup: shop.workerGroups[allocation.team[worker]].id,
    machineGroup: allocation.group[worker] < 0 ? null : shop.machineGroups[allocation.group[worker]].id,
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
    staffingFixed: outcome.staffingFixed,
    stopped: optimal ? 'optimal' : outcome.stopped,
    lateJobs: late.length,
    totalLateness: sum(late),
    ...nameAllocation(shop, workforce, matrix),
    floaters: workers.filter((_, worker) => allocation.group[worker] === FLOATING).map(({ id }) => id),
    floating: null,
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
  // The running steps have no person yet, so leaving one does not count as a move.
  if (choice) {
    const { reason, shortage, fewest, startedFrom } = choice;
    const details = shortage ? { shortage, fewest } : startedFrom === undefined ? {} : { startedFrom };
    plan.floating = { reason, ...details, workers: describeFloaters(shop, plan) };
  }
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
