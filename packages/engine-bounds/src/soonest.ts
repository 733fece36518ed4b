import type { Floor } from '@shopcrew/engine-core';
import { Budget } from '@shopcrew/primitives';
import { namedTeams } from './allowed.ts';
import { slotsOf } from './slots.ts';
import { Supplies } from './supplies.ts';
import { Windows } from './windows.ts';

/** By job: no plan completes it sooner, whoever works where. It waits for shifts, leave and running steps, but for no other work. */
export function soonestCompletions(floor: Floor): Float64Array {
  const supplies = new Supplies(slotsOf(floor, Infinity), new Budget(Infinity));
  const allowed = { floats: new Uint8Array(floor.people.length).fill(1) };
  const places = floor.people.map(({ skills }) => skills);
  return new Windows({ floor, allowed, supplies, named: namedTeams(floor) }, places).completion;
}
