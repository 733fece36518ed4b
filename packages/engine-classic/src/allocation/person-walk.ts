// Other allocations, person by person, for a shop with running steps. People are then free at different times, so it
// matters who goes where and not only how many. A fuller staffing may even be worse, if it leaves an urgent group to
// someone who is still busy. A walk moves a few people at random, and fills again the seats that each group needs. It
// can so reach every allocation that meets those needs and leaves out nobody who fits.
import {
  FLOATING,
  type IndexedAllocation,
  type IndexedPlan,
  matchPeople,
  UNASSIGNED,
} from '@shopcrew/core-model/indexed';
import { Budget, type Random, range } from '@shopcrew/primitives';
import { improve } from '../schedule/improve.ts';
import { staffedShop } from '../schedule/staffed-shop.ts';
import type { PreparedShop } from './prepared-shop.ts';
import { withRunningSteps } from './running-steps.ts';
import { PERSON_WALK } from './tuning.ts';

/** By group: the fewest and the most people of its own. The fewest must be a staffing that can be filled. */
export interface Seats {
  least: readonly number[];
  most: readonly number[];
}

/** An allocation, and a schedule to search from. That is sound only if it was made for this allocation. */
export interface Start extends IndexedPlan {
  isSound: boolean;
}

/** The same for two allocations that allow the same schedules. */
function signatureOf({ group, freeAt }: IndexedAllocation): string {
  const people = Array.from(group, (own, worker) =>
    own === UNASSIGNED ? '' : `${own === FLOATING ? `floater ${worker}` : own} ${freeAt?.workers[worker] ?? ''}`,
  );
  return `${people.sort().join()} ${freeAt?.machines.join() ?? ''}`;
}

export class PersonWalk {
  readonly #prepared: PreparedShop;
  readonly #tried = new Set<string>();

  constructor(prepared: PreparedShop) {
    this.#prepared = prepared;
  }

  /** Of a few walks, the end that does best after a short search. Those that were returned before come last. */
  next({ allocation, schedule }: IndexedPlan, seats: Seats, random: Random): Start {
    const { indexed } = this.#prepared;
    const { mostWalks, effort, effortPerOperation } = PERSON_WALK;
    const effortEach = effortPerOperation * indexed.operationCount;
    const walks = Math.min(mostWalks, Math.ceil(effort / effortEach));
    if (walks === 1) return { allocation: this.#walk(allocation, seats, random), schedule, isSound: false };
    const ends = range(walks).map(() => this.#walk(allocation, seats, random));
    const distinct = [...new Map(ends.map((end) => [signatureOf(end), end]))];
    const untried = distinct.filter(([key]) => !this.#tried.has(key));
    const plans = (untried.length > 0 ? untried : distinct).map(([, end]) => ({
      allocation: end,
      // A simulation would not do: it never holds a person back for an urgent job.
      schedule: improve(staffedShop(indexed, end), schedule, { method: 'shake' }, new Budget(effortEach), random),
    }));
    const best = plans.reduce((first, other) => (other.schedule.lmax < first.schedule.lmax ? other : first));
    this.#tried.add(signatureOf(best.allocation));
    return { ...best, isSound: true };
  }

  #walk(from: IndexedAllocation, seats: Seats, random: Random): IndexedAllocation {
    const { skills } = this.#prepared.workforce;
    const people = random.shuffle(range(from.group.length).filter((worker) => from.group[worker] !== FLOATING));
    const groupsOf = (worker: number): number[] => skills[from.team[worker]].filter((group) => seats.most[group] > 0);
    const wish = from.group.slice();
    // Those who move are first in the list, and so get their wish before those whom they displace.
    for (const worker of people) {
      if (random.fraction() > PERSON_WALK.oneMoreMove) break;
      wish[worker] = random.shuffle(groupsOf(worker)).at(0) ?? UNASSIGNED;
    }

    const group = from.group.map((own) => (own === FLOATING ? FLOATING : UNASSIGNED));
    const staffing = seats.least.map(() => 0);
    const seat = (worker: number, at: number): void => {
      group[worker] = at;
      staffing[at]++;
    };
    const wishing = staffing.map((): number[] => []);
    const others = staffing.map((): number[] => []);
    for (const worker of people) {
      for (const at of groupsOf(worker)) (wish[worker] === at ? wishing : others)[at].push(worker);
    }
    const able = wishing.map((own, at) => [...own, ...others[at]]);
    // The seats that somebody wishes for choose first, so that the rest take nobody from them without need.
    const needed = seats.least
      .flatMap((least, at) => range(least).map((i) => ({ at, isWished: i < wishing[at].length })))
      .sort((a, b) => Number(b.isWished) - Number(a.isWished));
    matchPeople(needed.map(({ at }) => able[at])).forEach((worker, i) => seat(worker, needed[i].at));

    const hasRoom = (at: number): boolean => at >= 0 && staffing[at] < seats.most[at];
    for (const worker of people) if (group[worker] === UNASSIGNED && hasRoom(wish[worker])) seat(worker, wish[worker]);
    for (const worker of people.filter((each) => group[each] === UNASSIGNED)) {
      const vacant = random.shuffle(groupsOf(worker)).find(hasRoom);
      if (vacant !== undefined) seat(worker, vacant);
    }
    return withRunningSteps(this.#prepared, { ...from, group, staffing }, random);
  }
}
