// Says why a real shop cannot be staffed.
import { describeUnavailable, type Shortage, unavailableFor, UnstaffableError } from '@shopcrew/core-model';
import { indexWorkforce, nameShortage } from '@shopcrew/core-model/indexed';
import { attendedOf, feasibilityMethod, type Floor, type Hand, NO_MACHINE, NOBODY } from '@shopcrew/engine-core';
import { listNames, quote, range } from '@shopcrew/primitives';
import type { Need } from './needs.ts';

/** The groups that have too few people by numbers alone, if any have. Those who float fill no place. */
export function shortageInNumbers(
  floor: Floor,
  needs: Need[],
  floats: Uint8Array,
  staffing?: number[],
): Shortage | undefined {
  const workforce = indexWorkforce(floor.shop);
  floor.people.forEach(({ team }, person) => {
    workforce.size[team] -= floats[person];
  });
  const isOwnNeed = ({ posts }: Need, own: number): boolean =>
    posts.length > 0 && posts.every(({ person, group }) => group === own && !floats[person]);
  const least =
    staffing ?? range(floor.groupCount).map((group) => Number(needs.some((need) => isOwnNeed(need, group))));
  const filled = feasibilityMethod(undefined)(workforce).fill(least);
  return filled.feasible ? undefined : nameShortage(floor.shop, workforce, least, filled.short);
}

function stepName(floor: Floor, op: number): string {
  const job = floor.job[op];
  return `step ${op - floor.firstOperation[job] + 1} of job ${quote(floor.shop.jobs[job].id)}`;
}

function machinesOf(floor: Floor, op: number): Floor['machines'] {
  return [...new Set(floor.ways[op].flatMap(({ machine }) => (machine === NO_MACHINE ? [] : floor.machines[machine])))];
}

function failure(
  floor: Floor,
  op: number,
  isProved: boolean,
  reason: (shortage: Shortage) => string,
): UnstaffableError {
  const machineGroups = [...new Set(machinesOf(floor, op).map(({ group }) => floor.shop.machineGroups[group].id))];
  const unavailable = unavailableFor(floor.shop, machineGroups);
  const shortage = {
    machineGroups,
    needed: 1,
    available: 0,
    workerGroups: [],
    ...(unavailable.length > 0 && { unavailable }),
  };
  return new UnstaffableError(shortage, reason(shortage).trimEnd(), isProved);
}

/** For a step that has no person at any of its machines. */
export function nobodyCanDo(floor: Floor, op: number): UnstaffableError {
  const machines = listNames(
    machinesOf(floor, op).map(({ id }) => id),
    6,
  );
  const trained = floor.ways[op].flatMap(({ machine, team }) => {
    const { id, group } = floor.machines[machine];
    return floor.people
      .filter((person) => person.skills.includes(group) && (team === NOBODY || team === person.team))
      .map((person) => floor.shop.workerGroups[person.team].except?.includes(id) === true);
  });
  let why = `Those who may run ${machines} share no hours with it. Change a shift.`;
  if (trained.length === 0) why = `Nobody who is there may work on ${machines}. Train someone.`;
  else if (trained.every(Boolean)) {
    why = `"except" keeps everyone who is trained off ${machines}. Let one of them run it.`;
  }
  return failure(
    floor,
    op,
    true,
    ({ unavailable }) => `Nobody can do ${stepName(floor, op)}. ${why} ${describeUnavailable(unavailable)}`,
  );
}

/** For needs that can each be met, but not all at once. */
export function cannotCover(floor: Floor, op: number, isProved: boolean, isFixed: boolean): UnstaffableError {
  const verdict = isProved ? 'No allocation gives' : 'No allocation was found that gives';
  const remedy = isFixed ? 'Change --staffing' : 'Let more people float';
  return failure(
    floor,
    op,
    isProved,
    () => `${verdict} every step a person who may run its machine in its hours. ${remedy}, or train someone.`,
  );
}

/** "A1 is down", for each of the step's machines and people whose time away never ends. */
function awayForGood(floor: Floor, op: number): string[] {
  const { shop, lastEnd } = floor;
  const lasts = ({ presence }: { presence: Hand['presence'] }): boolean =>
    (presence.hours.away.at(-1)?.[1] ?? 0) >= lastEnd;
  const machines = machinesOf(floor, op);
  const teams = new Set(machines.flatMap(({ hands }) => hands.filter(lasts).map(({ team }) => team)));
  return [
    ...machines.filter(lasts).map(({ id }) => `${quote(id)} is down`),
    ...[...teams].map((team) => `${quote(shop.workerGroups[team].id)} is away`),
  ];
}

function whyUnplaced(floor: Floor, op: number): string {
  const away = awayForGood(floor, op);
  if (away.length > 0) {
    return `${listNames(away, 6)} with no end in sight. Give an end date, or put the step elsewhere.`;
  }
  if (floor.isRunning[op]) return 'It is running, and needs a machine and a person of its own. Check who is on it.';
  const isUnattended = floor.ways[op].some((way) => way.machine !== NO_MACHINE && attendedOf(floor, op, way) === 0);
  return isUnattended && floor.family[op] >= 0
    ? 'It needs a changeover that nobody can do, or its machine’s hours run out. Train someone, or add shifts.'
    : 'The hours of its machine or its people run out first. Add shifts to the calendar.';
}

/** For a step that could not be placed though the needs are met. */
export function cannotPlace(floor: Floor, op: number): UnstaffableError {
  return failure(
    floor,
    op,
    false,
    () => `The search could not get ${stepName(floor, op)} done. ${whyUnplaced(floor, op)}`,
  );
}
