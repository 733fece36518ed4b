// Who works when and where in a plan.
import type { Plan, ScheduledOperation, Shop } from '@shopcrew/core-model';
import type { Interval } from '@shopcrew/primitives';

export interface Stint {
  machineGroup: string;
  span: Interval;
}

/** By machine. */
export function groupsOfMachines({ machineGroups }: Shop): Map<string, string> {
  return new Map(machineGroups.flatMap(({ id, machines }) => machines.map((machine) => [machine, id])));
}

export function piecesOf({
  work,
  worker,
  start,
  end,
}: ScheduledOperation): { worker: string; start: number; end: number }[] {
  return work ?? (worker === null || start === end ? [] : [{ worker, start, end }]);
}

/** By the name of each person who has work. */
export function workDone(shop: Shop, { schedule }: Plan): Map<string, Stint[]> {
  const groupOf = groupsOfMachines(shop);
  const stints = new Map<string, Stint[]>();
  for (const row of schedule) {
    for (const { worker, start, end } of piecesOf(row)) {
      const own = stints.get(worker) ?? [];
      own.push({ machineGroup: groupOf.get(row.machine) ?? '', span: [start, end] });
      stints.set(worker, own);
    }
  }
  return stints;
}
