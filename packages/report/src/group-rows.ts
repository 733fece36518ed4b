import type { Plan, Shop } from '@shopcrew/core-model';
import { groupWork, indexShop } from '@shopcrew/core-model/indexed';

/** One machine group, as "who works where" shows it. */
export interface GroupRow {
  id: string;
  machines: number;
  workers: number;
  /** "Ana", or "Machinists ×2". */
  who: string[];
  /** The floaters who work here at some time. */
  floaters: string[];
  work: number;
}

export function headcountName({ workerGroup, workers }: { workerGroup: string; workers: number }): string {
  return workers > 1 ? `${workerGroup} ×${workers}` : workerGroup;
}

export function groupRows(
  shop: Shop,
  { assignments, floating }: Pick<Plan, 'assignments'> & Partial<Plan>,
): GroupRow[] {
  const work = groupWork(indexShop(shop));
  const rows = new Map(
    shop.machineGroups.map(({ id, machines }, group): [string, GroupRow] => [
      id,
      { id, machines: machines.length, workers: 0, who: [], floaters: [], work: work[group] },
    ]),
  );
  for (const assignment of assignments) {
    const row = rows.get(assignment.machineGroup);
    if (!row) continue;
    row.workers += assignment.workers;
    row.who.push(headcountName(assignment));
  }
  for (const { worker, machineGroups } of floating?.workers ?? []) {
    for (const id of machineGroups) rows.get(id)?.floaters.push(worker);
  }
  return [...rows.values()];
}
