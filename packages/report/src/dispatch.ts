import type { Plan, ScheduledOperation, Shop } from '@shopcrew/core-model';

/** A schedule row with the labels that the shop floor knows it by. */
export interface DispatchRow extends ScheduledOperation {
  machineGroup: string;
  step: string;
  name: string;
  running: boolean;
  /** Whether a floater changes group for it. */
  moves: boolean;
  due: number;
  /** Of the whole job. */
  lateness: number;
}

/** In order of start. */
export function dispatchRows(shop: Shop, plan: Plan): DispatchRow[] {
  const jobs = new Map(shop.jobs.map((job) => [job.id, job]));
  const lateness = new Map(plan.jobs.map((job) => [job.id, job.lateness]));
  const groupOf = new Map(shop.machineGroups.flatMap(({ id, machines }) => machines.map((machine) => [machine, id])));
  const lastGroup = new Map(plan.floaters.map((worker): [string | null, string | undefined] => [worker, undefined]));
  return plan.schedule
    .toSorted((a, b) => a.start - b.start)
    .map((row) => {
      const machineGroup = groupOf.get(row.machine) ?? '';
      const moves = (lastGroup.get(row.worker) ?? machineGroup) !== machineGroup;
      if (lastGroup.has(row.worker)) lastGroup.set(row.worker, machineGroup);
      const job = jobs.get(row.job);
      const { step = String(row.operation), name = '', status } = job?.operations[row.operation - 1] ?? {};
      return {
        ...row,
        machineGroup,
        moves,
        step,
        name,
        running: status === 'running',
        due: job?.due ?? 0,
        lateness: lateness.get(row.job) ?? 0,
      };
    });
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

/** What the person on the shop floor should know of a row. */
export function noteOf({ running, moves, machineGroup, lateness }: DispatchRow): string {
  return [running && 'already running', moves && `move to ${machineGroup}`, lateness > 0 && 'late job']
    .filter(Boolean)
    .join('; ');
}

/** A row that takes no time belongs to the end of a shift, not to the start of the next. */
export function startSide({ start, end }: DispatchRow): 'start' | 'end' {
  return end > start ? 'start' : 'end';
}
