// Who works when and where in a plan.
import type { Plan, Shop } from '@shopcrew/core-model';
import type { Interval } from '@shopcrew/primitives';
import { groupsOfMachines, piecesOf } from '../rows.ts';

export interface Stint {
  machineGroup: string;
  span: Interval;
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
