import type { Bottleneck } from '@shopcrew/core-model';
import { FLOATING } from '@shopcrew/core-model/indexed';
import type { Allowed, CompiledProblem } from '@shopcrew/engine-core';
import type { Budget } from '@shopcrew/primitives';
import { AllocationTree } from './allocation-search.ts';
import { namedTeams, operatorsOf, type Setting } from './allowed.ts';
import { evidenceOf } from './evidence.ts';
import { type Pool, poolsOf } from './pools.ts';
import { Relaxation } from './relaxation.ts';
import { slotsOf } from './slots.ts';
import { Supplies } from './supplies.ts';
import type { Supply } from './supply.ts';
import { THOROUGH_FROM } from './tuning.ts';

export interface LmaxBound {
  /** No allowed plan has a smaller Lmax. Infinity if there is no plan, and the ceiling is Infinity too. */
  bound: number;
  /** An overload that no allowed allocation avoids. Null if none proves more than the routes do. */
  bottleneck: Bottleneck | null;
  /** By person: a group, `FLOATING` or `UNASSIGNED`. Of those that were met below the ceiling, the one with the least bound. */
  allocation?: Int32Array;
}

/** The bounds of one problem, which has at least one job. `ceiling` is a lateness that is known to be enough, or Infinity. */
export class LmaxBounds {
  readonly #setting: Setting;
  readonly #ceiling: number;
  readonly #budget: Budget;
  readonly #pools: Pool[];

  constructor(problem: CompiledProblem, allowed: Allowed, ceiling: number, budget: Budget) {
    const supplies = new Supplies(slotsOf(problem, ceiling), budget);
    this.#setting = { problem, allowed, supplies, named: namedTeams(problem) };
    this.#ceiling = ceiling;
    this.#budget = budget;
    this.#pools = poolsOf(problem, budget.total - budget.spent >= THOROUGH_FROM * problem.operationCount);
  }

  /** The bound and the evidence of one allocation, whatever is left of the budget. */
  of(allocation: Int32Array): LmaxBound {
    const places = this.#setting.problem.people.map(({ skills }, person) =>
      skills.filter((group) => allocation[person] === FLOATING || allocation[person] === group),
    );
    const relaxation = new Relaxation(this.#setting, places, this.#budget);
    const proof = relaxation.bound(this.#pools, -Infinity, this.#ceiling);
    return { bound: proof.bound, bottleneck: evidenceOf(relaxation, proof) };
  }

  /** Over the allocations that are workable, and at most `below`. */
  least(below = this.#ceiling, isWorkable: (allocation: Int32Array) => boolean = () => true): LmaxBound {
    const root = this.#everyoneEverywhere();
    const proof = root.bound(this.#pools, -Infinity, below);
    const bottleneck = evidenceOf(root, proof);
    if (!this.#budget.allows()) return { bound: proof.bound, bottleneck };
    const search = new AllocationTree(root, this.#pools, this.#budget, isWorkable);
    const bound = search.run(proof.bound, below);
    return { bound, bottleneck, ...(search.best && { allocation: search.best.allocation }) };
  }

  /** By group: the bound of its own work and of the routes, with at most 1, 2, … people at work at once, up to one a machine. */
  byWorkers(): number[][] {
    const { problem, supplies } = this.#setting;
    const root = this.#everyoneEverywhere();
    return problem.shop.machineGroups.map(({ machines }, group) => {
      const pools = this.#pools.filter(({ groups }) => groups.length === 1 && groups[0] === group);
      const full = root.bound(pools, -Infinity, this.#ceiling).bound;
      const shared = pools.filter((pool) => pool.of === 'people' && pool.machines.length > 1);
      const eligible = new Map(shared.map((pool) => [pool, operatorsOf(this.#setting, root.places, pool.machines)]));
      let bound = this.#ceiling;
      return machines.map((_, i) => {
        const supplyOf = (pool: Pool): Supply => supplies.ofPeople(pool.machines, eligible.get(pool) ?? [], i + 1);
        bound = root.bound(shared, full, bound, supplyOf).bound;
        return bound;
      });
    });
  }

  #everyoneEverywhere(): Relaxation {
    const places = this.#setting.problem.people.map(({ skills }) => skills);
    return new Relaxation(this.#setting, places, this.#budget);
  }
}

/**
 * `ceiling` is the Lmax of a known plan, or Infinity. The bound with everyone in all their groups at once is found whatever the
 * budget, unless that is stopped. What is left of that goes to the search over allocations.
 */
export function lmaxBound(problem: CompiledProblem, allowed: Allowed, ceiling: number, budget: Budget): LmaxBound {
  return new LmaxBounds(problem, allowed, ceiling, budget).least();
}
