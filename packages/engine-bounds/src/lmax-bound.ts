import type { Bottleneck } from '@shopcrew/core-model';
import { FLOATING } from '@shopcrew/core-model/indexed';
import type { Floor } from '@shopcrew/engine-core';
import type { Budget } from '@shopcrew/primitives';
import { AllocationSearch } from './allocation-search.ts';
import { type Allowed, crewOf, namedTeams, type Setting } from './allowed.ts';
import { evidenceOf } from './evidence.ts';
import { type Pool, poolsOf } from './pools.ts';
import { Relaxation } from './relaxation.ts';
import { slotsOf } from './slots.ts';
import { Supplies } from './supplies.ts';
import type { Supply } from './supply.ts';
import { THOROUGH_FROM } from './tuning.ts';

export interface FloorBound {
  /** No allowed plan has a smaller Lmax. Infinity if there is no plan, and the ceiling is Infinity too. */
  bound: number;
  /** An overload that no allowed allocation avoids. Null if none proves more than the routes do. */
  bottleneck: Bottleneck | null;
  /** By person: a group, `FLOATING` or `UNASSIGNED`. Of those that were met below the ceiling, the one with the least bound. */
  allocation?: Int32Array;
}

/** The bounds of one floor, which has at least one job. `ceiling` is a lateness that is known to be enough, or Infinity. */
export class FloorBounds {
  readonly #setting: Setting;
  readonly #ceiling: number;
  readonly #budget: Budget;
  readonly #pools: Pool[];

  constructor(floor: Floor, allowed: Allowed, ceiling: number, budget: Budget) {
    const supplies = new Supplies(slotsOf(floor, ceiling), budget);
    this.#setting = { floor, allowed, supplies, named: namedTeams(floor) };
    this.#ceiling = ceiling;
    this.#budget = budget;
    this.#pools = poolsOf(floor, budget.total - budget.spent >= THOROUGH_FROM * floor.operationCount);
  }

  /** The bound and the evidence of one allocation, whatever is left of the budget. */
  of(allocation: Int32Array): FloorBound {
    const places = this.#setting.floor.people.map(({ skills }, person) =>
      skills.filter((group) => allocation[person] === FLOATING || allocation[person] === group),
    );
    const relaxation = new Relaxation(this.#setting, places, this.#budget);
    const proof = relaxation.bound(this.#pools, -Infinity, this.#ceiling);
    return { bound: proof.bound, bottleneck: evidenceOf(relaxation, proof) };
  }

  /** Over the allocations that are workable, and at most `below`. */
  least(below = this.#ceiling, isWorkable: (allocation: Int32Array) => boolean = () => true): FloorBound {
    const root = this.#everyoneEverywhere();
    const proof = root.bound(this.#pools, -Infinity, below);
    const bottleneck = evidenceOf(root, proof);
    if (!this.#budget.allows()) return { bound: proof.bound, bottleneck };
    const search = new AllocationSearch(root, this.#pools, this.#budget, isWorkable);
    const bound = search.run(proof.bound, below);
    return { bound, bottleneck, ...(search.best && { allocation: search.best.allocation }) };
  }

  /** By group: the bound of its own work and of the routes, with at most 1, 2, … people at work at once, up to one a machine. */
  byWorkers(): number[][] {
    const { floor, supplies } = this.#setting;
    const root = this.#everyoneEverywhere();
    return floor.shop.machineGroups.map(({ machines }, group) => {
      const pools = this.#pools.filter(({ groups }) => groups.length === 1 && groups[0] === group);
      const full = root.bound(pools, -Infinity, this.#ceiling).bound;
      const shared = pools.filter((pool) => pool.of === 'people' && pool.machines.length > 1);
      const crews = new Map(shared.map((pool) => [pool, crewOf(this.#setting, root.places, pool.machines)]));
      let bound = this.#ceiling;
      return machines.map((_, i) => {
        const supplyOf = (pool: Pool): Supply => supplies.ofPeople(pool.machines, crews.get(pool) ?? [], i + 1);
        bound = root.bound(shared, full, bound, supplyOf).bound;
        return bound;
      });
    });
  }

  #everyoneEverywhere(): Relaxation {
    const places = this.#setting.floor.people.map(({ skills }) => skills);
    return new Relaxation(this.#setting, places, this.#budget);
  }
}

/**
 * `ceiling` is the Lmax of a known plan, or Infinity. The bound with everyone in all their groups at once is found whatever the
 * budget, unless that is stopped. What is left of that goes to the search over allocations.
 */
export function floorBound(floor: Floor, allowed: Allowed, ceiling: number, budget: Budget): FloorBound {
  return new FloorBounds(floor, allowed, ceiling, budget).least();
}
