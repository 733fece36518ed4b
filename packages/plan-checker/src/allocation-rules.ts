// The assignments respect the skills and the numbers of people and machines, and add up to the staffing.
import { type CheckablePlan, extendedKeys, type Shop } from '@shopcrew/core-model';
import { count, people, quote } from '@shopcrew/primitives';
import type { ReportFault } from './faults.ts';

/** By worker group, then by machine group: the number of people assigned. */
export type Seats = Map<string, Map<string, number>>;

export function checkAllocation(shop: Shop, plan: CheckablePlan, fault: ReportFault): Seats {
  const teams = new Map(shop.workerGroups.map((team) => [team.id, team]));
  const staffed = new Map(shop.machineGroups.map(({ id }) => [id, 0]));
  const seats: Seats = new Map(shop.workerGroups.map(({ id }) => [id, new Map<string, number>()]));
  for (const { workerGroup, machineGroup, workers } of plan.assignments) {
    const what = `The assignment of ${quote(workerGroup)} to ${quote(machineGroup)}`;
    const row = seats.get(workerGroup);
    const before = staffed.get(machineGroup);
    if (!row || before === undefined) {
      fault('unknown-name', `${what} names a group that is not in the shop.`);
    } else if (!Number.isInteger(workers) || workers < 0) {
      fault('allocation', `${what} has ${workers} workers.`);
    } else if (workers > 0) {
      if (!teams.get(workerGroup)?.skills.includes(machineGroup)) {
        fault('skill', `${what} needs a skill that they lack.`);
      }
      row.set(machineGroup, (row.get(machineGroup) ?? 0) + workers);
      staffed.set(machineGroup, before + workers);
    }
  }

  const stated = new Map(Object.entries(plan.staffing));
  for (const id of stated.keys()) {
    if (!staffed.has(id)) fault('unknown-name', `"staffing" names ${quote(id)}, which is not in the shop.`);
  }
  for (const { id, machines } of shop.machineGroups) {
    const workers = staffed.get(id) ?? 0;
    if (stated.get(id) !== workers) {
      fault('staffing', `The assignments give ${quote(id)} ${people(workers)}, and "staffing" does not agree.`);
    }
    // The file format lifts this rule with any extended key, even a weight of 1, and released plans rely on that.
    if (workers > machines.length && plan.roster !== 'shift' && extendedKeys(shop).length === 0) {
      fault('staffing', `${quote(id)} has ${people(workers)} for ${count(machines.length, 'machine')}.`);
    }
  }
  return seats;
}
