// Each operation has a real, trained person, who stays in the group that they are assigned to unless they float.
import type { CheckablePlan, Shop } from '@shopcrew/core-model';
import { listNames, people, quote } from '@shopcrew/primitives';
import type { Seats } from './allocation-rules.ts';
import { listIn, type ReportFault, stepName } from './faults.ts';
import type { Step } from './job-rules.ts';

interface Person {
  name: string;
  workerGroup: string;
  /** Where the plan has them work. */
  machineGroups: Set<string>;
}

function findPeople(shop: Shop, plan: CheckablePlan, steps: Step[], fault: ReportFault): Person[] {
  const skills = new Map(shop.workerGroups.map((team) => [team.id, new Set(team.skills)]));
  const pins = new Map(shop.workerGroups.map(({ id, pinnedTo }) => [id, pinnedTo]));
  const found = new Map<string, Person>();
  const meet = (name: string, workerGroup: string): Person => {
    const person = found.get(name) ?? { name, workerGroup, machineGroups: new Set() };
    if (person.workerGroup !== workerGroup) {
      fault('worker-identity', `${quote(name)} is in both ${quote(person.workerGroup)} and ${quote(workerGroup)}.`);
    }
    found.set(name, person);
    return person;
  };
  for (const { id, workerGroup, machineGroup } of plan.workers ?? []) {
    if (!skills.has(workerGroup)) fault('unknown-name', `Worker group ${quote(workerGroup)} is not in the shop.`);
    const person = meet(id, workerGroup);
    if (machineGroup !== null) person.machineGroups.add(machineGroup);
  }
  for (const { row, operation, machineGroup } of steps) {
    if (operation.duration === 0) continue;
    const { worker, workerGroup } = row;
    if (typeof worker !== 'string' || typeof workerGroup !== 'string') {
      fault('worker-identity', `${stepName(row)} has no worker.`);
    } else if (!skills.has(workerGroup)) {
      fault('unknown-name', `${stepName(row)} names worker group ${quote(workerGroup)}, which is not in the shop.`);
    } else {
      if (!skills.get(workerGroup)?.has(machineGroup)) {
        fault('skill', `${stepName(row)} is given to ${quote(worker)}, who is not trained for ${quote(machineGroup)}.`);
      }
      const pin = pins.get(workerGroup) ?? machineGroup;
      if (pin !== machineGroup) {
        fault('pinned', `${stepName(row)} is given to ${quote(worker)}, who is pinned to ${quote(pin)}.`);
      }
      const person = meet(worker, workerGroup);
      // Someone finishes a running step before they join their group.
      if (operation.status !== 'running') person.machineGroups.add(machineGroup);
    }
  }
  return [...found.values()];
}

export function checkWorkers(shop: Shop, plan: CheckablePlan, steps: Step[], seats: Seats, fault: ReportFault): void {
  const floaters = new Set(plan.floaters);
  const members = new Map<string, Person[]>();
  for (const person of findPeople(shop, plan, steps, fault)) listIn(members, person.workerGroup).push(person);

  for (const { id, size: all, absent = 0, pinnedTo } of shop.workerGroups) {
    const size = absent === true ? 0 : all - Number(absent);
    const team = members.get(id) ?? [];
    const free = new Map(seats.get(id));
    const floating = team.filter(({ name }) => floaters.has(name)).length;
    const placed = [...free.values()].reduce((total, workers) => total + workers, floating);
    if (pinnedTo !== undefined && (floating > 0 || [...free.keys()].some((group) => group !== pinnedTo))) {
      fault('pinned', `${quote(id)} is pinned to ${quote(pinnedTo)}, but the plan lets them work elsewhere.`);
    }
    if (placed > size) fault('allocation', `${quote(id)} has ${people(size)} present, but the plan places ${placed}.`);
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
