// Who works where. People who are alike form a cohort, and only counts are decided: how many of a cohort sit in each group.
// To seat someone idle spoils no plan, so all are seated unless the staffing is fixed.
import { FLOATING, UNASSIGNED } from '@shopcrew/core-model/indexed';
import type { Allowed } from '@shopcrew/engine-bounds';
import { beginnersOf, type Hand, NOBODY, type Way } from '@shopcrew/engine-core';
import { range } from '@shopcrew/primitives';
import { requireSum } from '../rules/sum.ts';
import { Bookings } from './bookings.ts';
import type { Draft } from './model-builder.ts';

/** The people of one cohort who work in one place. */
export interface Seat {
  /** The whole cohort. */
  people: number[];
  /** A group, `FLOATING` or `UNASSIGNED`. */
  place: number;
  bookings: Bookings;
  /** Whether the person sits here under that allocation. */
  holds: (person: number, allocation: Int32Array) => boolean;
}

/** A seat whose people may begin some work, and how they would. */
export interface Post extends Pick<Hand, 'presence' | 'speed'> {
  seat: Seat;
}

function seatsOfCohort(draft: Draft, { floats, staffing }: Allowed, people: number[]): Seat[] {
  const { skills } = draft.floor.people[people[0]];
  const places = floats[people[0]] ? [FLOATING] : [...(staffing || skills.length === 0 ? [UNASSIGNED] : []), ...skills];
  const seats = places.map((place): Seat => {
    const holds = (person: number, allocation: Int32Array): boolean =>
      people.includes(person) && place === (places.includes(allocation[person]) ? allocation[person] : places[0]);
    const view = places.length === 1 ? draft.constant(people.length) : draft.choice(0, people.length);
    draft.meanings.push({ view, valueIn: ({ allocation }) => people.filter((each) => holds(each, allocation)).length });
    return { people, place, bookings: new Bookings(view), holds };
  });
  if (seats.length > 1) requireCount(draft, seats, people.length);
  return seats;
}

function requireCount(draft: Draft, seats: Seat[], count: number): void {
  const counts = seats.map(({ bookings }) => bookings.capacity);
  requireSum(draft, counts, draft.constant(count));
}

export function seatPeople(draft: Draft, allowed: Allowed): Seat[] {
  const { kinds } = draft.leeway;
  const cohorts = [...new Set(kinds)].map((kind) => range(kinds.length).filter((person) => kinds[person] === kind));
  const seats = cohorts.flatMap((people) => seatsOfCohort(draft, allowed, people));
  allowed.staffing?.forEach((count, group) => {
    const own = seats.filter(({ place }) => place === group);
    requireCount(draft, own, count);
  });
  return seats;
}

/** Whoever begins a running step may sit anywhere. */
export function postsFor({ floor }: Draft, seats: Seat[], op: number, way: Way): Post[] {
  const { hands, group } = floor.machines[way.machine];
  const able = floor.isRunning[op] ? beginnersOf(floor, op, way) : hands;
  return seats.flatMap((seat) => {
    const hand = able.find(({ person }) => person === seat.people[0]);
    const isHere = floor.isRunning[op] === 1 || seat.place === group || seat.place === FLOATING;
    if (!hand || !isHere || (way.team !== NOBODY && way.team !== hand.team)) return [];
    return { seat, presence: hand.presence, speed: way.team === NOBODY ? hand.speed : 100 };
  });
}
