// Time, cut into stretches in which nobody comes or goes. The last stretch has no end, and everyone counts as there in it.
import type { Floor } from '@shopcrew/engine-core';
import { firstAtLeast, largest, sum } from '@shopcrew/primitives';
import { FURTHEST_SHIFT, HORIZON, MOST_PERSON_STRETCHES, MOST_STRETCHES } from './tuning.ts';

type Presence = Floor['people'][number]['presence'];

export interface Slots {
  /** By stretch, ascending from 0. */
  starts: Float64Array;
  /** By person and by machine: the number of their hours. Those with the same hours share one. */
  ofPerson: number[];
  ofMachine: number[];
  /** By hours, then stretch: 1 if they are there. */
  there: Uint8Array[];
}

function horizonOf(floor: Floor, presences: Presence[], ceiling: number): number {
  const lastAway = largest(presences.map(({ hours }) => hours.away.at(-1)?.[1] ?? 0));
  if (presences.every(({ pattern }) => !pattern)) return Math.max(0, lastAway);
  const length = floor.meanDuration * floor.operationCount + sum(floor.wait);
  const guess = Math.max(lastAway, largest(floor.release)) + HORIZON.lengths * length + HORIZON.more;
  return Math.ceil(Math.max(0, Math.min(FURTHEST_SHIFT, guess, largest(floor.due) + ceiling)));
}

/** From, to, from, to and so on. */
function edgesOf(presence: Presence, horizon: number): number[] {
  const edges: number[] = [];
  for (let from = presence.from(0); from < horizon && edges.length <= MOST_STRETCHES;) {
    const to = presence.until(from, horizon);
    edges.push(from, to);
    from = presence.from(to);
  }
  return edges;
}

/** Each machine with a crew or hours of its own costs a pass over the stretches for each of its people. */
function stretchesFor({ machines }: Floor, ofMachine: number[]): number {
  const hours = new Map<unknown[], Set<number>>();
  machines.forEach(({ hands }, machine) =>
    hours.set(hands, (hours.get(hands) ?? new Set<number>()).add(ofMachine[machine])),
  );
  const passes = sum([...hours].map(([hands, kinds]) => hands.length * kinds.size));
  return Math.min(MOST_STRETCHES, Math.ceil(MOST_PERSON_STRETCHES / passes));
}

/** No plan that matters is later than `ceiling`. */
export function slotsOf(floor: Floor, ceiling: number): Slots {
  const distinct: Presence[] = [];
  const known = new Map<Presence['pattern'], Map<string, number>>();
  const numberOf = ({ presence }: { presence: Presence }): number => {
    const ofPattern = known.get(presence.pattern) ?? new Map<string, number>();
    const key = presence.hours.away.join();
    const number = ofPattern.get(key) ?? distinct.push(presence) - 1;
    known.set(presence.pattern, ofPattern.set(key, number));
    return number;
  };
  const ofPerson = floor.people.map(numberOf);
  const ofMachine = floor.machines.map(numberOf);
  const horizon = horizonOf(floor, distinct, ceiling);
  const edges = distinct.map((presence) => edgesOf(presence, horizon));
  const cuts = new Set([0, horizon]);
  for (const own of edges) for (const edge of own) cuts.add(edge);
  const starts = Float64Array.from(cuts).sort().slice(0, stretchesFor(floor, ofMachine));
  const there = edges.map((own) => {
    const row = new Uint8Array(starts.length);
    for (let i = 0; i < own.length; i += 2) row.fill(1, firstAtLeast(starts, own[i]), firstAtLeast(starts, own[i + 1]));
    return row.fill(1, -1);
  });
  return { starts, ofPerson, ofMachine, there };
}
