import {
  type Floater,
  type Floating,
  type Plan,
  type PlannedWorker,
  type ScheduledOperation,
  type Shop,
  workerNames,
} from '@shopcrew/core-model';
import {
  completionOf,
  FLOATING,
  type IndexedAllocation,
  matrixOf,
  nameAllocation,
  NO_WORKER,
  type IndexedSchedule,
} from '@shopcrew/core-model/indexed';
import {
  bottleneckAt,
  type FirstPlan,
  type FloaterChoice,
  type Found,
  type PreparedShop,
  setAfloat,
} from '@shopcrew/engine-classic';
import type { Stage } from '@shopcrew/engine-core';
import { range } from '@shopcrew/primitives';
import { addDates } from './dates.ts';
import { planHead, plannedJobs } from './plan-head.ts';

export function describeFloaters(
  { machineGroups }: Shop,
  floaters: string[],
  schedule: Pick<ScheduledOperation, 'worker' | 'machine' | 'start'>[],
): Floater[] {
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

export function nameWorkers(shop: Shop, { team, group }: Pick<IndexedAllocation, 'team' | 'group'>): PlannedWorker[] {
  return workerNames(shop).map((id, worker) => ({
    id,
    workerGroup: shop.workerGroups[team[worker]].id,
    machineGroup: group[worker] < 0 ? null : shop.machineGroups[group[worker]].id,
  }));
}

/** A running step takes no time in the indexed form, and so has no person yet. */
function nameSchedule(
  { shop, indexed }: PreparedShop,
  schedule: IndexedSchedule,
  workers: PlannedWorker[],
): ScheduledOperation[] {
  const machines = shop.machineGroups.flatMap((group) => group.machines);
  return range(indexed.operationCount).map((op) => {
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
  });
}

function addRunningSteps(
  plan: Plan,
  { shop, indexed, running }: PreparedShop,
  { onRunning = [] }: IndexedAllocation,
): void {
  const machines = shop.machineGroups.flatMap((group) => group.machines);
  onRunning.forEach(({ machine, worker }, i) => {
    const { id, workerGroup } = plan.workers[worker];
    Object.assign(plan.schedule[indexed.firstOperation[running[i].job]], {
      machine: machines[machine],
      workerGroup,
      worker: id,
      start: 0,
      end: running[i].remaining,
    });
  });
}

function whyTheyFloat({ reason, shortage, fewest }: FloaterChoice, { startedFrom }: Found): Omit<Floating, 'workers'> {
  if (shortage) return { reason, shortage, fewest };
  return startedFrom === undefined ? { reason } : { reason, startedFrom };
}

/** Puts names to the finished schedule of the best plan found. */
export function namePlan(
  first: FirstPlan,
  found: Found,
  schedule: IndexedSchedule,
  stage: Stage,
  choice?: FloaterChoice,
): Plan {
  const { prepared, preemptiveBound, bottleneck } = first;
  const { shop, indexed, workforce } = prepared;
  const allocation = found.isWithoutFloaters ? setAfloat(prepared, found.best.allocation) : found.best.allocation;
  const workers = nameWorkers(shop, allocation);
  const floaters = workers.filter((_, worker) => allocation.group[worker] === FLOATING).map(({ id }) => id);
  const rows = nameSchedule(prepared, schedule, workers);
  const jobs = plannedJobs(shop, (job) => completionOf(indexed, schedule, job));
  const avoidable = found.avoidable && {
    lowerBound: found.avoidable.lowerBound,
    bottleneck: bottleneckAt(found.avoidable.prepared, allocation.staffing, found.avoidable.bottleneck),
  };
  const proofs = { ...found, preemptiveBound, staffingFixed: first.fixed !== undefined, avoidable };
  const plan: Plan = {
    ...planHead(shop, jobs, proofs, stage),
    ...nameAllocation(shop, workforce, matrixOf(workforce, allocation)),
    floaters,
    // This comes before the running steps get their people, since leaving one does not count as a move.
    floating: choice ? { ...whyTheyFloat(choice, found), workers: describeFloaters(shop, floaters, rows) } : null,
    workers,
    bottleneck: bottleneckAt(prepared, allocation.staffing, bottleneck),
    jobs,
    schedule: rows,
  };
  addRunningSteps(plan, prepared, allocation);
  addDates(shop, plan);
  return plan;
}
