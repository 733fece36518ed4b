// Where the late jobs lose their time. A real shop often has no proved overload, so the plan itself is asked: a step that waits
// while one of its machines is there and stands still is taken to wait for a person. That is a guess, which only chooses what
// is tried.
import {
  followRoutes,
  type Job,
  type Operation,
  type Plan,
  type ScheduledOperation,
  type Shop,
} from '@shopcrew/core-model';
import type { ShopHours } from '@shopcrew/core-model/time';
import { type Interval, union, without } from '@shopcrew/primitives';
import { groupsOfMachines, piecesOf } from '../rows.ts';

/** One step of a late job, or of a part of one. */
export interface Delay {
  machineGroup: string;
  /** From when it could begin to when it ends. */
  span: Interval;
  /** When, in that span, nothing is done on it. */
  waiting: Interval[];
  /** When it waits and one of its machines stands still. */
  still: Interval[];
  /** Of the late job. */
  due: number;
  weight: number;
}

/** By the id of each job that is late or is needed for a late one: that late job. */
function lateJobsOf({ jobs }: Shop, plan: Plan): Map<string, Job> {
  const byId = new Map(jobs.map((job) => [job.id, job]));
  const late = plan.jobs.filter(({ lateness }) => lateness > 0).flatMap(({ id }) => byId.get(id) ?? []);
  const served = new Map(late.map((job) => [job.id, job]));
  for (const [id, job] of served) {
    for (const part of byId.get(id)?.after ?? []) if (!served.has(part)) served.set(part, job);
  }
  return served;
}

/** When the machine works on the row: while someone is at it, and from then to the row's end. */
function runningSpans(row: ScheduledOperation): Interval[] {
  const pieces = piecesOf(row).map(({ start, end }): Interval => [start, end]);
  return [...pieces, [Math.max(row.start, ...pieces.map(([, end]) => end)), row.end]];
}

function rowsBy(key: 'job' | 'machine', { schedule }: Plan): Map<string, ScheduledOperation[]> {
  const rows = new Map<string, ScheduledOperation[]>();
  for (const row of schedule) {
    const own = rows.get(row[key]) ?? [];
    own.push(row);
    rows.set(row[key], own);
  }
  return rows;
}

function machinesFor({ machineGroups }: Shop, { machine, group, options }: Operation): string[] {
  if (machine !== undefined) return [machine];
  return options?.map((option) => option.machine) ?? machineGroups.find(({ id }) => id === group)?.machines ?? [];
}

/** Returns a function that says when, within a span, a machine is there and does nothing. */
function stillnessIn(shop: Shop, plan: Plan, hours: ShopHours): (machine: string, span: Interval) => Interval[] {
  const details = new Map(shop.machines?.map((machine) => [machine.id, hours.of(machine, false)]));
  const running = new Map([...rowsBy('machine', plan)].map(([id, rows]) => [id, union(rows.flatMap(runningSpans))]));
  return (machine, span) => {
    const own = details.get(machine);
    const still = without([span], running.get(machine) ?? []);
    if (!own) return still;
    return without(still, own.away).filter((part) => hours.timeThere(own, ...part) > 0);
  };
}

export function delaysIn(shop: Shop, plan: Plan, hours: ShopHours, most: number): Delay[] {
  const served = lateJobsOf(shop, plan);
  const rowsOf = rowsBy('job', plan);
  for (const rows of rowsOf.values()) rows.sort((a, b) => a.operation - b.operation);
  const steps: { row: ScheduledOperation; operation: Operation; span: Interval; waited: number; late: Job }[] = [];
  followRoutes(shop, hours, (job, step, { time: ready }) => {
    const { id, operations } = shop.jobs[job];
    const row = rowsOf.get(id)?.[step];
    const operation = operations[step];
    const late = served.get(id);
    if (row && late && row.machine !== '' && row.start < row.end) {
      const waited = Math.max(0, row.end - ready - operation.duration);
      steps.push({ row, operation, span: [ready, row.end], waited, late });
    }
    return row?.end ?? ready;
  });

  const groupOf = groupsOfMachines(shop);
  const stillIn = stillnessIn(shop, plan, hours);
  return steps
    .sort((a, b) => b.waited - a.waited)
    .slice(0, most)
    .map(({ row, operation, span, late: { due, weight = 1 } }) => {
      const machineGroup = groupOf.get(row.machine) ?? '';
      const machines = machinesFor(shop, operation).filter((id) => groupOf.get(id) === machineGroup);
      const waiting = without([span], union(runningSpans(row)));
      const needsNobody = piecesOf(row).length === 0;
      const still = needsNobody ? [] : union(machines.flatMap((id) => waiting.flatMap((part) => stillIn(id, part))));
      return { machineGroup, span, waiting, still, due, weight };
    });
}
