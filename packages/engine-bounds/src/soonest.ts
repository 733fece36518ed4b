import type { CompiledProblem } from '@shopcrew/engine-core';
import { Budget } from '@shopcrew/primitives';
import { namedTeams } from './allowed.ts';
import { slotsOf } from './slots.ts';
import { Supplies } from './supplies.ts';
import { Windows } from './windows.ts';

/** By job: no plan completes it sooner, whoever works where. It waits for shifts, leave and running steps, but for no other work. */
export function soonestCompletions(problem: CompiledProblem): Float64Array {
  const supplies = new Supplies(slotsOf(problem, Infinity), new Budget(Infinity));
  const allowed = { floats: new Uint8Array(problem.people.length).fill(1) };
  const places = problem.people.map(({ skills }) => skills);
  return new Windows({ problem, allowed, supplies, named: namedTeams(problem) }, places).completion;
}
