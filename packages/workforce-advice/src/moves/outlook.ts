// What the choice of moves knows of the shop and its present plan: its people, and the groups that hold the late jobs back.
// A step that waits while one of its machines stands still is taken to wait for a person. That guess only chooses what is tried.
import type { Plan, Shop, WorkerGroup } from '@shopcrew/core-model';
import { type Hours, ShopHours } from '@shopcrew/core-model/time';
import { type Delay, delaysIn, staysOf, type Stint, workDone } from '@shopcrew/plan-analysis';
import { type Interval, largest, sum } from '@shopcrew/primitives';
import { CANDIDATES } from '../tuning.ts';

export interface Person {
  name: string;
  team: WorkerGroup;
  /** Where they are placed. None if they float or have no place, and several if they change station. */
  groups: string[];
  floats: boolean;
  hours: Hours;
  work: Stint[];
}

/** A machine group in which late jobs have work. */
export interface Holdup {
  machineGroup: string;
  delays: Delay[];
}

export interface Outlook {
  shop: Shop;
  hours: ShopHours;
  people: Person[];
  /** Where more people might help, and where more hours might. In each the worst is first. */
  shortOfPeople: Holdup[];
  shortOfHours: Holdup[];
}

function peopleIn(shop: Shop, plan: Plan, hours: ShopHours): Person[] {
  const teams = new Map(shop.workerGroups.map((team) => [team.id, team]));
  const work = workDone(shop, plan);
  const stays = staysOf(plan);
  return plan.workers.flatMap(({ id: name, workerGroup }) => {
    const team = teams.get(workerGroup);
    if (!team) return [];
    const floats = plan.floaters.includes(name);
    const groups = [...new Set(stays.get(name)?.map(([, , group]) => group))];
    return [{ name, team, groups, floats, hours: hours.of(team, true), work: work.get(name) ?? [] }];
  });
}

function total({ delays }: Holdup, amount: (delay: Delay) => number): number {
  return sum(delays.map((delay) => delay.weight * amount(delay)));
}

/** Those that are `proved` short come first. */
function worstOf(holdups: Holdup[], proved: string[], amount: (delay: Delay) => number): Holdup[] {
  const isProved = ({ machineGroup }: Holdup): number => Number(proved.includes(machineGroup));
  const least = CANDIDATES.leastShare * largest(holdups.map((holdup) => total(holdup, amount)));
  return holdups
    .filter((holdup) => isProved(holdup) > 0 || total(holdup, amount) >= least)
    .toSorted((a, b) => isProved(b) - isProved(a) || total(b, amount) - total(a, amount))
    .slice(0, CANDIDATES.groups);
}

export function outlookOf(shop: Shop, plan: Plan): Outlook {
  const hours = new ShopHours(shop);
  const delays = delaysIn(shop, plan, hours, CANDIDATES.delays);
  const holdups = shop.machineGroups
    .map(({ id }) => ({ machineGroup: id, delays: delays.filter(({ machineGroup }) => machineGroup === id) }))
    .filter((holdup) => holdup.delays.length > 0);

  const { bottleneck } = plan.avoidable ?? plan;
  const overloaded = bottleneck && bottleneck.bound > 0 ? (bottleneck.machineGroups ?? [bottleneck.machineGroup]) : [];
  const provedOfPeople = bottleneck?.limit === 'machines' ? [] : overloaded;
  // With the lights out, nights are shop time, but no shift could be there in them.
  const anyone = hours.of({}, true);
  const inShifts = (spans: Interval[]): number => sum(spans.map((span) => hours.timeThere(anyone, ...span)));
  const stillTime = ({ still }: Delay): number => inShifts(still);
  const waitingTime = ({ waiting }: Delay): number => inShifts(waiting);
  const lacksPeople = (holdup: Holdup): boolean =>
    provedOfPeople.includes(holdup.machineGroup) ||
    total(holdup, stillTime) > CANDIDATES.stillShare * total(holdup, waitingTime);
  const lostTime = (delay: Delay): number =>
    waitingTime(delay) + CANDIDATES.workWeight * (inShifts([delay.span]) - waitingTime(delay));
  return {
    shop,
    hours,
    people: peopleIn(shop, plan, hours),
    shortOfPeople: worstOf(holdups.filter(lacksPeople), provedOfPeople, stillTime),
    shortOfHours: worstOf(holdups, overloaded, lostTime),
  };
}
