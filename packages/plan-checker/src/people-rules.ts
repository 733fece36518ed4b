// Each name stands for one person of one worker group, and each operation has such a person, trained and free to go there.
import { type CheckablePlan, type Piece, presentIn, type Shop, workerNames } from '@shopcrew/core-model';
import { quote } from '@shopcrew/primitives';
import { type Booking, type BookingRule, finishesRunning } from './booking-rules.ts';
import { type ReportFault, stepName } from './faults.ts';

export interface Person {
  name: string;
  workerGroup: string;
  /** Where the plan has them work. */
  machineGroups: Set<string>;
}

/**
 * The worker group of each name that the shop gives: a person's own, or a team member's such as `Turners 2`. Other tools
 * may make up names, but may not use one of these for someone else.
 */
function ownersOfNames(shop: Shop): Map<string, string> {
  const members = shop.workerGroups.flatMap((team) => new Array<string>(Math.max(0, presentIn(team))).fill(team.id));
  const owners = new Map(workerNames(shop).map((name, worker) => [name, members[worker]]));
  for (const { id, size } of shop.workerGroups) if (size === 1) owners.set(id, id);
  return owners;
}

function givenTo(row: Booking['row'], worker: string, who: string): string {
  return `${stepName(row)} is given to ${quote(worker)}, who ${who}.`;
}

/** It finds everyone whom the plan names: in `workers`, in the schedule or among the floaters. */
export function peopleRule(shop: Shop, plan: CheckablePlan, fault: ReportFault): BookingRule<Person[]> {
  const skills = new Map(shop.workerGroups.map((team) => [team.id, new Set(team.skills)]));
  const pins = new Map(shop.workerGroups.map(({ id, pinnedTo }) => [id, pinnedTo]));
  const owners = ownersOfNames(shop);
  const floaters = new Set(plan.floaters);
  const found = new Map<string, Person>();
  function meet(name: string, workerGroup: string): Person {
    const known = found.get(name);
    const owner = known?.workerGroup ?? owners.get(name) ?? workerGroup;
    if (owner !== workerGroup) {
      fault('worker-identity', `${quote(name)} is in both ${quote(owner)} and ${quote(workerGroup)}.`);
    }
    if (known) return known;
    const person = { name, workerGroup, machineGroups: new Set<string>() };
    found.set(name, person);
    return person;
  }

  const unassigned = new Set<string>();
  for (const { id, workerGroup, machineGroup } of plan.workers ?? []) {
    if (!skills.has(workerGroup)) fault('unknown-name', `Worker group ${quote(workerGroup)} is not in the shop.`);
    if (found.has(id)) fault('worker-identity', `${quote(id)} is listed twice in "workers".`);
    const person = meet(id, workerGroup);
    if (machineGroup !== null) person.machineGroups.add(machineGroup);
    else if (!floaters.has(id)) unassigned.add(id);
  }

  function checkPiece(booking: Booking, piece: Piece): void {
    const { row, machineGroup } = booking;
    const { worker, workerGroup } = piece;
    if (!skills.has(workerGroup)) {
      fault('unknown-name', `${stepName(row)} names worker group ${quote(workerGroup)}, which is not in the shop.`);
      return;
    }
    if (!skills.get(workerGroup)?.has(machineGroup)) {
      fault('skill', givenTo(row, worker, `is not trained for ${quote(machineGroup)}`));
    }
    const pin = pins.get(workerGroup) ?? machineGroup;
    if (pin !== machineGroup) fault('pinned', givenTo(row, worker, `is pinned to ${quote(pin)}`));
    const person = meet(worker, workerGroup);
    // Someone finishes a running step before they join their group.
    if (finishesRunning(booking, piece)) return;
    // Stations say where people work, and `workers` only where they work most.
    if (plan.roster === 'shift') return;
    if (unassigned.has(worker)) fault('allocation', givenTo(row, worker, 'has no group in "workers"'));
    person.machineGroups.add(machineGroup);
  }

  function finish(): Person[] {
    if (floaters.size < (plan.floaters?.length ?? 0)) {
      fault('worker-identity', 'Someone is listed twice in "floaters".');
    }
    for (const name of floaters) {
      const workerGroup = found.get(name)?.workerGroup ?? owners.get(name);
      if (workerGroup === undefined) {
        fault('unknown-name', `The floater ${quote(name)} is nobody of this shop or plan.`);
      } else meet(name, workerGroup);
    }
    return [...found.values()];
  }
  return { add: (booking) => booking.pieces.forEach((piece) => checkPiece(booking, piece)), finish };
}
