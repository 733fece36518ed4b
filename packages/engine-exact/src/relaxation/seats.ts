// Who works where. People who are alike form a cohort, and only counts are decided: how many of a cohort sit in each group.
// To seat someone idle spoils no plan, so all are seated unless the staffing is fixed.
import { FLOATING, UNASSIGNED } from '@shopcrew/core-model/indexed';
import { type Allowed, beginnersOf, type Mode, NOBODY, type Operator } from '@shopcrew/engine-core';
import { range } from '@shopcrew/primitives';
import { requireSum } from '../rules/sum.ts';
import { Bookings } from './bookings.ts';
import type { ModelBuilder } from './model-builder.ts';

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
export interface Post extends Pick<Operator, 'availability' | 'speed'> {
  seat: Seat;
}

function seatsOfCohort(builder: ModelBuilder, { floats, staffing }: Allowed, people: number[]): Seat[] {
  const { skills } = builder.problem.people[people[0]];
  const places = floats[people[0]] ? [FLOATING] : [...(staffing || skills.length === 0 ? [UNASSIGNED] : []), ...skills];
  const seats = places.map((place): Seat => {
    const holds = (person: number, allocation: Int32Array): boolean =>
      people.includes(person) && place === (places.includes(allocation[person]) ? allocation[person] : places[0]);
    const view = places.length === 1 ? builder.constant(people.length) : builder.choice(0, people.length);
    builder.meanings.push({
      view,
      valueIn: ({ allocation }) => people.filter((each) => holds(each, allocation)).length,
    });
    return { people, place, bookings: new Bookings(view), holds };
  });
  if (seats.length > 1) requireCount(builder, seats, people.length);
  return seats;
}

function requireCount(builder: ModelBuilder, seats: Seat[], count: number): void {
  const counts = seats.map(({ bookings }) => bookings.capacity);
  requireSum(builder, counts, builder.constant(count));
}

export function seatPeople(builder: ModelBuilder, allowed: Allowed): Seat[] {
  const { kinds } = builder.timeWindows;
  const cohorts = [...new Set(kinds)].map((kind) => range(kinds.length).filter((person) => kinds[person] === kind));
  const seats = cohorts.flatMap((people) => seatsOfCohort(builder, allowed, people));
  allowed.staffing?.forEach((count, group) => {
    const own = seats.filter(({ place }) => place === group);
    requireCount(builder, own, count);
  });
  return seats;
}

/** Whoever begins a running step may sit anywhere. */
export function postsFor({ problem }: ModelBuilder, seats: Seat[], op: number, mode: Mode): Post[] {
  const { operators, group } = problem.machines[mode.machine];
  const able = problem.isRunning[op] ? beginnersOf(problem, op, mode) : operators;
  return seats.flatMap((seat) => {
    const operator = able.find(({ person }) => person === seat.people[0]);
    const isHere = problem.isRunning[op] === 1 || seat.place === group || seat.place === FLOATING;
    if (!operator || !isHere || (mode.team !== NOBODY && mode.team !== operator.team)) return [];
    return { seat, availability: operator.availability, speed: mode.team === NOBODY ? operator.speed : 100 };
  });
}
