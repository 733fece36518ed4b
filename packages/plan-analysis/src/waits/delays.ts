// When the steps of the late jobs wait, for whoever looks for a time and a place at which more people would help.
import type { Job, Operation, Plan, ScheduledOperation, Shop } from '@shopcrew/core-model';
import type { ShopHours } from '@shopcrew/core-model/time';
import { intersection, type Interval, union, within, without } from '@shopcrew/primitives';
import { groupsOfMachines, holdStart, piecesOf } from '../rows.ts';
import { cached } from './cached.ts';
import { Occupancy } from './occupancy.ts';
import { plannedRoutes, unlockedAt } from './routes.ts';

/** One step of a late job, or of a part of one. */
export interface Delay {
  machineGroup: string;
  /** From when it could begin to when it ends. */
  span: Interval;
  /** When, in that span, nothing is done on it. */
  waiting: Interval[];
  /** When it waits, lacks no tool, and one of its machines stands still. */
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

function machinesFor({ machineGroups }: Shop, { machine, group, options }: Operation): string[] {
  if (machine !== undefined) return [machine];
  return options?.map((option) => option.machine) ?? machineGroups.find(({ id }) => id === group)?.machines ?? [];
}

/** Returns a function that says when a machine is there and does nothing, though a step may hold it. */
function stillnessIn(plan: Plan, occupancy: Occupancy): (machine: string) => Interval[] {
  const running = new Map<string, Interval[]>();
  for (const row of plan.schedule) cached(running, row.machine, () => []).push(...runningSpans(row));
  const known = new Map<string, Interval[]>();
  return (id) => cached(known, id, () => without(occupancy.machine(id).there, union(running.get(id) ?? [])));
}

/** The `most` steps that wait longest. */
export function delaysIn(shop: Shop, plan: Plan, hours: ShopHours, most: number): Delay[] {
  const served = lateJobsOf(shop, plan);
  const steps = [...plannedRoutes(shop, plan, hours).values()].flatMap(({ job, rows, ready }) => {
    const late = served.get(job.id);
    if (!late) return [];
    return rows.map((row, step) => {
      const operation = job.operations[step];
      const span: Interval = [unlockedAt(operation, ready[step], hours), row.end];
      return { row, operation, span, late, waited: Math.max(0, row.end - span[0] - operation.duration) };
    });
  });
  const groupOf = groupsOfMachines(shop);
  const occupancy = new Occupancy(shop, plan, hours);
  const stillIn = stillnessIn(plan, occupancy);
  return steps
    .filter(({ row }) => row.machine !== '' && row.start < row.end)
    .sort((a, b) => b.waited - a.waited)
    .slice(0, most)
    .map(({ row, operation, span, late: { due, weight = 1 } }) => {
      const machineGroup = groupOf.get(row.machine) ?? '';
      const machines = machinesFor(shop, operation).filter((id) => groupOf.get(id) === machineGroup);
      const waiting = without([span], union(runningSpans(row)));
      const inUse = union(operation.tools?.flatMap((tool) => within(occupancy.inUse(tool), span)) ?? []);
      const hasTools = without(waiting, without(inUse, [[holdStart(row), Infinity]]));
      const needsNobody = piecesOf(row).length === 0;
      const still = needsNobody
        ? []
        : union(machines.flatMap((id) => intersection(hasTools, within(stillIn(id), span))));
      return { machineGroup, span, waiting, still, due, weight };
    });
}
