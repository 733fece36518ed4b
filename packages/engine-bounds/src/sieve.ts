// A quick test of some places: each group's people against its work, in the windows of the whole search. A group's answer
// depends on its own operators alone, so it is kept.
import { type Budget, range } from '@shopcrew/primitives';
import { operatorsOf, mostIn, type Places } from './allowed.ts';
import type { Pool } from './pools.ts';
import type { Relaxation } from './relaxation.ts';
import { COST } from './tuning.ts';

export class Sieve {
  readonly #root: Relaxation;
  readonly #budget: Budget;
  /** By group. */
  readonly #pools: Pool[][];
  /** By group and operators: a lateness that is too little for it, and one that is enough. */
  readonly #known = new Map<string, { tooLittle: number; enough?: number }>();

  constructor(root: Relaxation, pools: Pool[], budget: Budget) {
    this.#root = root;
    this.#budget = budget;
    this.#pools = range(root.setting.problem.groupCount).map(() => []);
    for (const pool of pools) {
      if (pool.of === 'people' && pool.groups.length === 1) this.#pools[pool.groups[0]].push(pool);
    }
  }

  /** A group that is short of people for `lateness`, or -1. The root's routes must allow that lateness. */
  shortGroup(places: Places, lateness: number): number {
    const { setting } = this.#root;
    const keys = this.#pools.map((_, group) => `${group}`);
    places.forEach((groups, person) => {
      for (const group of groups) if (group >= 0) keys[group] += ` ${person}`;
    });
    this.#budget.spent += COST.branch * (places.length + keys.length);
    return this.#pools.findIndex((pools, group) => {
      const known = this.#known.get(keys[group]) ?? { tooLittle: -Infinity };
      this.#known.set(keys[group], known);
      if (lateness <= known.tooLittle) return true;
      if (known.enough !== undefined && lateness >= known.enough) return false;
      const isShort = pools.some((pool) => {
        const operators = operatorsOf(setting, places, pool.machines);
        const supply = setting.supplies.ofPeople(pool.machines, operators, mostIn(setting.allowed, pool.groups));
        return this.#root.overloadOf(pool, lateness, supply);
      });
      known[isShort ? 'tooLittle' : 'enough'] = lateness;
      return isShort;
    });
  }
}
