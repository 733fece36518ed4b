// A pool is machines, or people, that can stand in for each other. The search chooses only the pool: if no pool is ever
// overloaded, each task in order of start finds one of its units free.
import { ALWAYS, isOn, onValue, opposite } from '../solver/literal.ts';
import type { Model, Task, Use } from './model.ts';

export interface Pool {
  /** The view of its size. */
  capacity: number;
  uses: Use[];
}

/** One way to decide something, which is taken if its flag is on. */
export interface Alternative<Way> {
  way: Way;
  flag: number;
}

/** At least one of the ways is taken. To take more only ever costs. */
export function oneOf<Way>(model: Model, ways: readonly Way[]): Alternative<Way>[] {
  if (ways.length === 1) return [{ way: ways[0], flag: ALWAYS }];
  const first = ways.length === 2 ? model.choice() : undefined;
  const flags = first === undefined ? ways.map(() => model.choice()) : [first, opposite(first)];
  if (first === undefined) model.clauses.push(flags.map(isOn));
  return ways.map((way, i) => ({ way, flag: flags[i] }));
}

/** The task takes a unit of one of the pools. */
export function inOneOf<Kind extends Pool>(model: Model, task: Task, pools: readonly Kind[]): Alternative<Kind>[] {
  const alternatives = oneOf(model, pools);
  for (const { way, flag } of alternatives) way.uses.push({ task, presence: flag });
  return alternatives;
}

/** `values` is by view, and is a solution. */
export function taken<Way>(alternatives: readonly Alternative<Way>[], values: Float64Array): Way {
  const found = alternatives.find(({ flag }) => values[flag] >= onValue(flag));
  if (!found) throw new Error('The solution leaves a choice open');
  return found.way;
}

/** Sets the flags in a guide, which is by variable. */
export function prefer<Way>(
  alternatives: readonly Alternative<Way>[],
  isWanted: (way: Way) => boolean,
  guide: Float64Array,
): void {
  for (const { way, flag } of alternatives) if (flag !== ALWAYS) setFlag(guide, flag, isWanted(way));
}

export function setFlag(guide: Float64Array, flag: number, on: boolean): void {
  guide[flag >> 1] = Number(on) ^ (flag & 1);
}

/** Takes one of the units from `start` to `end`. Call in order of start. `freeAt` is by unit. */
export function takeUnit(units: readonly number[], freeAt: Float64Array, start: number, end: number): number {
  const unit = units.find((each) => freeAt[each] <= start);
  if (unit === undefined) throw new Error('The solution overloads a pool');
  freeAt[unit] = end;
  return unit;
}
