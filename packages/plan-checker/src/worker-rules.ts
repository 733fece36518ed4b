// The people add up to their worker groups, and each stays in the group that they are assigned to unless they float.
import { type CheckablePlan, presentIn, type Shop } from '@shopcrew/core-model';
import { listNames, people, quote } from '@shopcrew/primitives';
import type { Seats } from './allocation-rules.ts';
import type { ReportFault } from './faults.ts';
import { listIn } from './maps.ts';
import type { Person } from './people-rules.ts';

export function checkWorkers(
  shop: Shop,
  plan: CheckablePlan,
  everyone: Person[],
  seats: Seats,
  fault: ReportFault,
): void {
  const floaters = new Set(plan.floaters);
  const members = new Map<string, Person[]>();
  for (const person of everyone) listIn(members, person.workerGroup).push(person);
  const unassigned = new Map<string, number>();
  for (const { workerGroup, workers } of plan.unassigned ?? []) {
    if (!seats.has(workerGroup)) {
      fault('unknown-name', `"unassigned" names ${quote(workerGroup)}, which is not in the shop.`);
    }
    unassigned.set(workerGroup, (unassigned.get(workerGroup) ?? 0) + workers);
  }

  for (const workerGroup of shop.workerGroups) {
    const { id, pinnedTo } = workerGroup;
    const size = presentIn(workerGroup);
    const team = members.get(id) ?? [];
    const free = new Map(seats.get(id));
    const floating = team.filter(({ name }) => floaters.has(name)).length;
    const placed = [...free.values()].reduce((total, workers) => total + workers, floating);
    if (pinnedTo !== undefined && (floating > 0 || [...free.keys()].some((group) => group !== pinnedTo))) {
      fault('pinned', `${quote(id)} is pinned to ${quote(pinnedTo)}, but the plan lets them work elsewhere.`);
    }
    if (placed > size) fault('allocation', `${quote(id)} has ${people(size)} present, but the plan places ${placed}.`);
    const idle = unassigned.get(id) ?? 0;
    if (plan.unassigned && placed <= size && idle !== size - placed) {
      fault('allocation', `${quote(id)} has ${people(size - placed)} without a place, and "unassigned" says ${idle}.`);
    }
    if (team.length > size) {
      fault('worker-identity', `${quote(id)} has ${people(size)} present, but the plan names ${team.length}.`);
    }
    for (const { name, machineGroups } of team) {
      if (floaters.has(name)) continue;
      if (machineGroups.size > 1) {
        fault('allocation', `${quote(name)} works in ${listNames([...machineGroups])}, but is no floater.`);
      }
      for (const group of machineGroups) {
        const left = free.get(group) ?? 0;
        if (left === 0) {
          fault(
            'allocation',
            `${quote(name)} works in ${quote(group)}, beyond what the assignments give it from ${quote(id)}.`,
          );
        } else free.set(group, left - 1);
      }
    }
  }
}
