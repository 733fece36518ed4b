// Time, cut into stretches in which nobody comes or goes. The last stretch has no end, and everyone counts as there in it.
import type { CompiledProblem } from '@shopcrew/engine-core';
import { firstAtLeast, largest, sum } from '@shopcrew/primitives';
import { FURTHEST_SHIFT, HORIZON, MOST_PERSON_STRETCHES, MOST_STRETCHES } from './tuning.ts';

type Availability = CompiledProblem['people'][number]['availability'];

export interface Slots {
  /** By stretch, ascending from 0. */
  starts: Float64Array;
  /** By person and by machine: the number of their hours. Those with the same hours share one. */
  ofPerson: number[];
  ofMachine: number[];
  /** By hours, then stretch: 1 if they are there. */
  there: Uint8Array[];
}

function horizonOf(problem: CompiledProblem, availabilities: Availability[], ceiling: number): number {
  const lastAway = largest(availabilities.map(({ hours }) => hours.away.at(-1)?.[1] ?? 0));
  if (availabilities.every(({ pattern }) => !pattern)) return Math.max(0, lastAway);
  const length = problem.meanDuration * problem.operationCount + sum(problem.wait);
  const guess = Math.max(lastAway, largest(problem.release)) + HORIZON.lengths * length + HORIZON.more;
  return Math.ceil(Math.max(0, Math.min(FURTHEST_SHIFT, guess, largest(problem.due) + ceiling)));
}

/** From, to, from, to and so on. */
function edgesOf(availability: Availability, horizon: number): number[] {
  const edges: number[] = [];
  for (let from = availability.from(0); from < horizon && edges.length <= MOST_STRETCHES;) {
    const to = availability.until(from, horizon);
    edges.push(from, to);
    from = availability.from(to);
  }
  return edges;
}

/** Each machine with operators or hours of its own costs a pass over the stretches for each of its people. */
function stretchesFor({ machines }: CompiledProblem, ofMachine: number[]): number {
  const hours = new Map<unknown[], Set<number>>();
  machines.forEach(({ operators }, machine) =>
    hours.set(operators, (hours.get(operators) ?? new Set<number>()).add(ofMachine[machine])),
  );
  const passes = sum([...hours].map(([operators, kinds]) => operators.length * kinds.size));
  return Math.min(MOST_STRETCHES, Math.ceil(MOST_PERSON_STRETCHES / passes));
}

/** No plan that matters is later than `ceiling`. */
export function slotsOf(problem: CompiledProblem, ceiling: number): Slots {
  const distinct: Availability[] = [];
  const known = new Map<Availability['pattern'], Map<string, number>>();
  const numberOf = ({ availability }: { availability: Availability }): number => {
    const ofPattern = known.get(availability.pattern) ?? new Map<string, number>();
    const key = availability.hours.away.join();
    const number = ofPattern.get(key) ?? distinct.push(availability) - 1;
    known.set(availability.pattern, ofPattern.set(key, number));
    return number;
  };
  const ofPerson = problem.people.map(numberOf);
  const ofMachine = problem.machines.map(numberOf);
  const horizon = horizonOf(problem, distinct, ceiling);
  const edges = distinct.map((availability) => edgesOf(availability, horizon));
  const cuts = new Set([0, horizon]);
  for (const own of edges) for (const edge of own) cuts.add(edge);
  const starts = Float64Array.from(cuts).sort().slice(0, stretchesFor(problem, ofMachine));
  const there = edges.map((own) => {
    const row = new Uint8Array(starts.length);
    for (let i = 0; i < own.length; i += 2) row.fill(1, firstAtLeast(starts, own[i]), firstAtLeast(starts, own[i + 1]));
    return row.fill(1, -1);
  });
  return { starts, ofPerson, ofMachine, there };
}
