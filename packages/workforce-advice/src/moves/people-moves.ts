// The moves that bring one more person to a group: floating, another shift, training and hiring.
import { applyChanges, type ShopChange } from '@shopcrew/core-model';
import type { Hours } from '@shopcrew/core-model/time';
import { type Interval, lengthOf, sum, union } from '@shopcrew/primitives';
import { CANDIDATES } from '../tuning.ts';
import { type Candidate, inTurns } from './candidate.ts';
import type { Holdup, Outlook, Person } from './outlook.ts';

/** A group that is short of people, when that is so, and the shift in which it is worst. */
interface Need {
  outlook: Outlook;
  machineGroup: string;
  spans: Interval[];
  shift: string | undefined;
}

function timeIn({ hours }: Outlook, own: Hours, spans: Interval[]): number {
  return sum(spans.map((span) => hours.timeThere(own, ...span)));
}

function needOf(outlook: Outlook, { machineGroup, delays }: Holdup): Need {
  const still = delays.flatMap((delay) => delay.still);
  const spans = still.length > 0 ? still : delays.map(({ span }) => span);
  const shifts = [...new Set(outlook.people.flatMap(({ team }) => team.shift ?? []))]
    .map((shift) => ({ shift, time: timeIn(outlook, outlook.hours.of({ shift }, true), spans) }))
    .sort((a, b) => b.time - a.time);
  return { outlook, machineGroup, spans: union(spans), shift: shifts.at(0)?.shift };
}

/** The few with the highest score, leaving out any who have none. */
function bestOf(people: Person[], score: (person: Person) => number): Person[] {
  return people
    .map((person) => ({ person, score: score(person) }))
    .filter((each) => each.score > 0)
    .sort((a, b) => b.score - a.score)
    .slice(0, CANDIDATES.people)
    .map(({ person }) => person);
}

/** Those who are there and idle for longest while the group is short. Even someone busy may be of more use in it. */
function freest({ outlook, spans }: Need, people: Person[]): Person[] {
  return bestOf(people, ({ hours, work }) => {
    const there = timeIn(outlook, hours, spans);
    return there - sum(work.map(({ span }) => lengthOf(spans, span))) + Math.sign(there);
  });
}

function isAlwaysIn({ groups }: Person, machineGroup: string): boolean {
  return groups.length === 1 && groups[0] === machineGroup;
}

/** Whether each of their groups would still have somebody in their shift. */
function canLeave({ people }: Outlook, person: Person): boolean {
  const { groups, work, floats, team } = person;
  if (floats) return false;
  const others = people.filter((other) => other !== person && (other.team.shift ?? team.shift) === team.shift);
  const isCovered = (group: string): boolean =>
    others.some((other) => isAlwaysIn(other, group) || (other.floats && other.team.skills.includes(group)));
  return work.length === 0 || groups.every(isCovered);
}

function seated({ name }: Person, { machineGroup }: Need, changes: ShopChange[]): Candidate {
  return { changes, float: [], seats: new Map([[name, machineGroup]]) };
}

function afloat({ name, floats }: Person, changes: ShopChange[]): Candidate {
  return { changes, float: floats ? [] : [name], seats: new Map([[name, null]]) };
}

/** Just to seat someone elsewhere changes nothing in the shop. It is tried so that no move gets the credit for it. */
function floating(need: Need): Candidate[] {
  const { outlook, machineGroup } = need;
  const able = outlook.people.filter(
    (person) =>
      person.team.pinnedTo === undefined &&
      person.team.skills.includes(machineGroup) &&
      !isAlwaysIn(person, machineGroup) &&
      !person.floats,
  );
  const chosen = freest(need, able);
  const reseated = chosen.filter((person) => canLeave(outlook, person)).map((person) => seated(person, need, []));
  const floaters = chosen.filter(({ team }) => team.skills.length > 1).map((person) => afloat(person, []));
  return inTurns([floaters, reseated.slice(0, 1)]);
}

function training(need: Need): Candidate[] {
  const { outlook, machineGroup } = need;
  const able = outlook.people.filter(({ team }) => team.pinnedTo === undefined && !team.skills.includes(machineGroup));
  const lesson = ({ name }: Person): ShopChange[] => [{ kind: 'train', workers: [name], machineGroup }];
  const withWork = able.filter(({ work }) => work.length > 0);
  const free = able.filter((person) => canLeave(outlook, person));
  return inTurns([
    freest(need, withWork).map((person) => afloat(person, lesson(person))),
    freest(need, free).map((person) => seated(person, need, lesson(person))),
  ]);
}

function changingShift(need: Need): Candidate[] {
  const { outlook, machineGroup, shift } = need;
  if (shift === undefined) return [];
  const onRunningStep = new Set(outlook.shop.jobs.map(({ operations }) => operations[0].worker));
  const able = outlook.people.filter(
    (person) =>
      (person.team.shift ?? shift) !== shift &&
      person.team.skills.includes(machineGroup) &&
      (person.team.pinnedTo ?? machineGroup) === machineGroup &&
      !onRunningStep.has(person.team.id) &&
      (person.floats || isAlwaysIn(person, machineGroup) || canLeave(outlook, person)),
  );
  const leastBusy = bestOf(able, ({ work }) => 1 / (1 + lengthOf(work.map(({ span }) => span))));
  return leastBusy.map((person) => {
    const changes: ShopChange[] = [{ kind: 'shift', workers: [person.name], shift }];
    return person.floats ? afloat(person, changes) : seated(person, need, changes);
  });
}

function hiring({ outlook: { shop }, machineGroup, shift }: Need): Candidate[] {
  const changes: ShopChange[] = [{ kind: 'hire', machineGroup, ...(shift !== undefined && { shift }) }];
  const hired = applyChanges(shop, changes).workerGroups[shop.workerGroups.length];
  return [{ changes, float: [], seats: new Map([[hired.id, machineGroup]]) }];
}

/** The most promising first. */
export function peopleMoves(outlook: Outlook): Candidate[] {
  const byGroup = outlook.shortOfPeople.map((holdup) => {
    const need = needOf(outlook, holdup);
    return inTurns([floating(need), training(need), changingShift(need), hiring(need)]);
  });
  // The worst group takes every second turn.
  return inTurns([byGroup.at(0) ?? [], inTurns(byGroup.slice(1))]);
}
