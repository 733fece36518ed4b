import type { Plan, ScheduledOperation, Shop } from '@shopcrew/core-model';

/** A schedule row with the labels that the shop floor knows it by. */
export interface DispatchRow extends ScheduledOperation {
  machineGroup: string;
  step: string;
  name: string;
  running: boolean;
  due: number;
  /** Of the whole job. */
  lateness: number;
}

/** In order of start. */
export function dispatchRows(shop: Shop, plan: Plan): DispatchRow[] {
  const jobs = new Map(shop.jobs.map((job) => [job.id, job]));
  const lateness = new Map(plan.jobs.map((job) => [job.id, job.lateness]));
  const groupOf = new Map(shop.machineGroups.flatMap(({ id, machines }) => machines.map((machine) => [machine, id])));
  return plan.schedule
    .map((row) => {
      const job = jobs.get(row.job);
      const { step = String(row.operation), name = '', status } = job?.operations[row.operation - 1] ?? {};
      return {
        ...row,
        machineGroup: groupOf.get(row.machine) ?? '',
        step,
        name,
        running: status === 'running',
        due: job?.due ?? 0,
        lateness: lateness.get(row.job) ?? 0,
      };
    })
    .sort((a, b) => a.start - b.start);
}

/** The list of each person or machine that has work, in the shop's order. */
export function dispatchLists(
  shop: Shop,
  plan: Plan,
  rows: DispatchRow[],
  by: 'worker' | 'machine',
): [string, DispatchRow[]][] {
  const names =
    by === 'worker' ? plan.workers.map(({ id }) => id) : shop.machineGroups.flatMap(({ machines }) => machines);
  const lists = new Map<string | null, DispatchRow[]>(names.map((name) => [name, []]));
  for (const row of rows) lists.get(row[by])?.push(row);
  return names.flatMap((name): [string, DispatchRow[]][] =>
    lists.get(name)?.length ? [[name, lists.get(name) ?? []]] : [],
  );
}
