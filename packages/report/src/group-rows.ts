import { type Allocation, groupWork, indexShop, type Shop } from '@shopcrew/core-model';

/** One machine group, as "who works where" shows it. */
export interface GroupRow {
  id: string;
  machines: number;
  workers: number;
  /** "Ana", or "Machinists ×2". */
  who: string[];
  work: number;
}

export function headcountName({ workerGroup, workers }: { workerGroup: string; workers: number }): string {
  return workers > 1 ? `${workerGroup} ×${workers}` : workerGroup;
}

export function groupRows(shop: Shop, { assignments }: Pick<Allocation, 'assignments'>): GroupRow[] {
  const work = groupWork(indexShop(shop));
  const rows = new Map(
    shop.machineGroups.map(({ id, machines }, group): [string, GroupRow] => [
      id,
      { id, machines: machines.length, workers: 0, who: [], work: work[group] },
    ]),
  );
  for (const assignment of assignments) {
    const row = rows.get(assignment.machineGroup);
    if (!row) continue;
    row.workers += assignment.workers;
    row.who.push(headcountName(assignment));
  }
  return [...rows.values()];
}
