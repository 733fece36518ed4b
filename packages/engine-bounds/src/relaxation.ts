// An easier shop, in which people are in all their places at once and each pool's work may be split at will. If no job can be
// at most so late there, none can in the shop itself.
import { type Budget, largest, orderBy } from '@shopcrew/primitives';
import { operatorsOf, mostIn, type Places, type Setting } from './allowed.ts';
import { findOverload, type Overload, type Tasks } from './overload.ts';
import type { Pool } from './pools.ts';
import type { Supply } from './supply.ts';
import { COST, FURTHEST_BOUND } from './tuning.ts';
import { Windows } from './windows.ts';

/** A pool's changeovers, and then its operations. */
interface Load extends Tasks {
  ops: Int32Array;
  supply: Supply;
}

/** No plan is less than `bound` late. `overloaded` are the pools that show it: none if the routes do, or the caller knew it. */
export interface Proof {
  bound: number;
  overloaded: Pool[];
}

export class Relaxation {
  readonly windows: Windows;
  readonly places: Places;
  readonly setting: Setting;
  readonly #budget: Budget;
  readonly #loads = new Map<Pool, Load>();
  #closedAt = NaN;

  constructor(setting: Setting, places: Places, budget: Budget) {
    this.setting = setting;
    this.places = places;
    this.#budget = budget;
    this.windows = new Windows(setting, places);
    budget.spent += COST.relaxation + 2 * COST.route * setting.problem.operationCount;
  }

  /** What keeps the pool from having every job at most `lateness` late. The routes must allow that. */
  overloadOf(pool: Pool, lateness: number, supply?: Supply): Overload | undefined {
    const { windows } = this;
    if (lateness !== this.#closedAt) {
      windows.closeAt(lateness);
      this.#closedAt = lateness;
      this.#budget.spent += COST.route * this.setting.problem.operationCount;
    }
    const load = this.loadOf(pool);
    const { ops, closes } = load;
    const ends = pool.of === 'people' ? windows.attendedBy : windows.endsBy;
    for (let i = 0; i < ops.length; i++) closes[i] = (i < pool.setups.length ? windows.startsBy : ends)[ops[i]];
    this.#budget.spent += COST.pool * (ops.length + 1);
    return findOverload(load, supply ?? load.supply);
  }

  /** The least lateness from `least` on that overloads no pool, or `most` if that is less. A pool may be given another supply. */
  bound(pools: Pool[], least: number, most: number, supplyOf?: (pool: Pool) => Supply | undefined): Proof {
    let proof: Proof = { bound: Math.max(least, this.windows.bound), overloaded: [] };
    let suspects = pools;
    let high = most;
    for (let step = 0; proof.bound < high && step < FURTHEST_BOUND && !this.#isStopped(); step = 8 * step + 63) {
      step = Math.min(step, high - proof.bound);
      const trial = Math.min(proof.bound + step, Math.floor((proof.bound + high - 1) / 2));
      const overloaded = suspects.filter((pool) => this.overloadOf(pool, trial, supplyOf?.(pool)));
      if (overloaded.length === 0) high = trial;
      else [proof, suspects] = [{ bound: trial + 1, overloaded }, overloaded];
    }
    // Work that no time is enough for has nobody to do it.
    const isEndless = proof.bound - this.windows.bound > FURTHEST_BOUND / 8 && high === Infinity;
    return { ...proof, bound: isEndless ? Infinity : Math.min(proof.bound, most) };
  }

  /** A bound is seen through when the budget runs out, but not when the caller stops it. */
  #isStopped(): boolean {
    return this.#budget.spent < this.#budget.total && !this.#budget.allows();
  }

  loadOf(pool: Pool): Load {
    let load = this.#loads.get(pool);
    if (load) return load;
    const { setting, windows } = this;
    const { machines, groups, setups } = pool;
    const isPeople = pool.of === 'people';
    const operators = isPeople || setups.length > 0 ? operatorsOf(setting, this.places, machines) : [];
    const speed = isPeople || operators.length === 0 ? 100 : largest(operators.map((member) => member.speed));
    const count = setups.length + pool.ops.length;
    const ops = new Int32Array(count);
    const opens = new Float64Array(count);
    const work = new Float64Array(count);
    setups.forEach(({ op, length }, i) => {
      ops[i] = op;
      work[i] = 100 * Math.ceil((100 * length) / speed);
    });
    orderBy(pool.ops.map((op) => windows.opens[op])).forEach((at, i) => {
      const op = pool.ops[at];
      ops[setups.length + i] = op;
      opens[setups.length + i] = windows.opens[op];
      work[setups.length + i] = 100 * (isPeople ? windows.attended : windows.held)[op];
    });
    const supply = isPeople
      ? setting.supplies.ofPeople(machines, operators, mostIn(setting.allowed, groups))
      : setting.supplies.ofMachines(machines);
    load = { ops, opens, closes: new Float64Array(count), work, supply };
    this.#loads.set(pool, load);
    this.#budget.spent += COST.pool * count;
    return load;
  }
}
