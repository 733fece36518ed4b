import type { Plan, Shop } from '@shopcrew/core-model';
import { groupWork, indexShop } from '@shopcrew/core-model/indexed';
import { piecesOf, placementOf } from '@shopcrew/plan-analysis';
import { sum } from '@shopcrew/primitives';
import { hasExactCurve } from '@shopcrew/workforce-advice';

/** One machine group, as "who works where" shows it. */
export interface GroupRow {
  id: string;
  machines: number;
  workers: number;
  /** "Ana", or "Machinists ×2". */
  who: string[];
  /** Those who float or change station, and work here at some time. */
  floaters: string[];
  /** The shift of each of `who`, and then of each of `floaters`. */
  shifts: (string | undefined)[];
  /** The time that people spend here. Undefined if that depends on a schedule, and there is none yet. */
  work: number | undefined;
}

export function headcountName({ workerGroup, workers }: { workerGroup: string; workers: number }): string {
  return workers > 1 ? `${workerGroup} ×${workers}` : workerGroup;
}

/** Speeds, options and changeovers leave it to the schedule. Without those it is the work that waits for each group. */
function attendedWork(shop: Shop, schedule: Plan['schedule'] | undefined): ArrayLike<number> | undefined {
  if (hasExactCurve(shop)) return groupWork(indexShop(shop));
  if (!schedule) return undefined;
  const onMachine = new Map<string, number>();
  for (const row of schedule) {
    onMachine.set(
      row.machine,
      (onMachine.get(row.machine) ?? 0) + sum(piecesOf(row).map(({ start, end }) => end - start)),
    );
  }
  return shop.machineGroups.map(({ machines }) => sum(machines.map((id) => onMachine.get(id) ?? 0)));
}

export function groupRows(shop: Shop, staffed: Pick<Plan, 'assignments'> | Plan): GroupRow[] {
  const plan = 'schedule' in staffed ? staffed : undefined;
  const { assignments, workers, changers } = plan ? placementOf(shop, plan) : { ...staffed, workers: [], changers: [] };
  const work = attendedWork(shop, plan?.schedule);
  const rows = new Map(
    shop.machineGroups.map(({ id, machines }, group): [string, GroupRow] => [
      id,
      { id, machines: machines.length, workers: 0, who: [], floaters: [], shifts: [], work: work?.[group] },
    ]),
  );
  const shifts = new Map(shop.workerGroups.map(({ id, shift }) => [id, shift]));
  const teams = new Map(workers.map(({ id, workerGroup }) => [id, workerGroup]));
  for (const assignment of assignments) {
    const row = rows.get(assignment.machineGroup);
    if (!row) continue;
    row.workers += assignment.workers;
    row.who.push(headcountName(assignment));
    row.shifts.push(shifts.get(assignment.workerGroup));
  }
  for (const { worker, machineGroups } of [...changers, ...(plan?.floating?.workers ?? [])]) {
    for (const id of machineGroups) {
      rows.get(id)?.floaters.push(worker);
      rows.get(id)?.shifts.push(shifts.get(teams.get(worker) ?? worker));
    }
  }
  return [...rows.values()];
}
