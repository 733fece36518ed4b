// The least bound of any allocation, by branch and bound. A trial asks whether some allocation allows a given lateness, and a
// branch ends where even its relaxation does not. Trials halve the range that is left, so a search that is cut short still has
// what its finished trials proved. They share one tree, and choose next for the group that has most often been short.
import { UNASSIGNED } from '@shopcrew/core-model/indexed';
import { type Budget, largest, smallest } from '@shopcrew/primitives';
import type { Places, Setting } from './allowed.ts';
import { Choices } from './choices.ts';
import type { Pool } from './pools.ts';
import { Relaxation } from './relaxation.ts';
import { Sieve } from './sieve.ts';
import { FIRST_TRIAL_SHARE, MOST_UNDECIDED } from './tuning.ts';

interface Branch {
  places: Places;
  /** No allocation in it has a bound below `least`. Its relaxation allows `allows`. */
  least: number;
  allows: number;
  halves?: Branch[];
}

/** An allocation, and its own bound. */
interface Met {
  allocation: Int32Array;
  bound: number;
}

export class AllocationTree {
  /** The allocation with the least bound so far. */
  best: Met | undefined;
  readonly #setting: Setting;
  readonly #choices: Choices;
  readonly #sieve: Sieve;
  readonly #budget: Budget;
  readonly #isWorkable: (allocation: Int32Array) => boolean;
  /** The one that was last overloaded comes first. */
  readonly #pools: Pool[];
  /** By group: how often it has been short. */
  readonly #shortages: Float64Array;
  /** The trial ends when so much is spent. */
  #until = Infinity;
  /** How many relaxations have not allowed their trial. */
  #failures = 0;

  constructor(root: Relaxation, pools: Pool[], budget: Budget, isWorkable: (allocation: Int32Array) => boolean) {
    const { setting } = root;
    this.#setting = setting;
    this.#sieve = new Sieve(root, pools, budget);
    this.#choices = new Choices(setting);
    this.#budget = budget;
    this.#isWorkable = isWorkable;
    this.#pools = [...pools];
    this.#shortages = new Float64Array(setting.problem.groupCount);
  }

  /** Returns a bound for every allocation, from the known one `least` up to `ceiling`. */
  run(least: number, ceiling: number): number {
    const budget = this.#budget;
    const places = this.#choices.first();
    if (!places || this.#choices.undecided(places).length > MOST_UNDECIDED) return least;
    const root: Branch = { places, least, allows: Infinity };
    // A trial of `tooHard` or more ran out of work. It is tried again, with more, when all below is settled.
    let tooHard = Infinity;
    let share = FIRST_TRIAL_SHARE * (budget.total - budget.spent);
    for (let round = 0; budget.allows() && root.least < (this.best?.bound ?? ceiling); round++) {
      if (root.least >= tooHard) [tooHard, share] = [Infinity, 2 * share];
      const top = Math.min(tooHard, this.best?.bound ?? ceiling) - 1;
      const middle = top === Infinity ? root.least + 8 ** round : Math.floor((root.least + top) / 2);
      const trial = round === 0 || (round % 2 === 0 && tooHard === Infinity && this.best) ? top : middle;
      this.#until = budget.spent + share;
      if (!this.#explore(root, trial) && root.least <= trial) tooHard = trial;
    }
    return Math.min(root.least, ceiling);
  }

  /** Whether it found an allocation that allows `trial`. If not, `branch.least` is above that, unless the work ran out. */
  #explore(branch: Branch, trial: number): boolean {
    if (isRuledOut(branch, trial) || this.#budget.spent > this.#until || !this.#budget.allows()) return false;
    const short = this.#sieve.shortGroup(branch.places, trial);
    if (short >= 0) return this.#refute(branch, trial, [short]);
    const undecided = this.#choices.undecided(branch.places);
    if (undecided.length === 0) {
      const relaxation = this.#relax(branch, trial);
      return relaxation !== undefined && this.#meet(branch, relaxation, trial);
    }
    branch.halves ??= this.#split(branch, undecided);
    const failures = this.#failures;
    for (const half of branch.halves) {
      // What the sieve let through failed further down, so it may have begun to fail here.
      if (this.#failures > failures && trial < branch.allows && !this.#relax(branch, trial)) return false;
      half.least = Math.max(half.least, branch.least);
      if (this.#explore(half, trial)) return true;
      if (!isRuledOut(half, trial)) return false;
    }
    branch.least = smallest(branch.halves.map(({ least }) => least));
    return false;
  }

  /** The branch's relaxation, if that allows `trial`. */
  #relax(branch: Branch, trial: number): Relaxation | undefined {
    const pools = this.#pools;
    const relaxation = new Relaxation(this.#setting, branch.places, this.#budget);
    branch.least = Math.max(branch.least, relaxation.windows.bound);
    const at = isRuledOut(branch, trial) ? -1 : pools.findIndex((pool) => relaxation.overloadOf(pool, trial));
    if (at >= 0) {
      pools.unshift(...pools.splice(at, 1));
      this.#refute(branch, trial, pools[0].groups);
    }
    if (isRuledOut(branch, trial)) {
      this.#failures++;
      return undefined;
    }
    branch.allows = trial;
    return relaxation;
  }

  #refute(branch: Branch, trial: number, short: number[]): false {
    for (const group of short) this.#shortages[group] += 1 / short.length;
    branch.least = trial + 1;
    return false;
  }

  #meet(leaf: Branch, relaxation: Relaxation, trial: number): boolean {
    const allocation = this.#choices.allocationOf(leaf.places);
    const { bound, overloaded } = this.#isWorkable(allocation)
      ? relaxation.bound(this.#pools, leaf.least, trial)
      : { bound: Infinity, overloaded: [] };
    leaf.least = bound;
    for (const { groups } of overloaded) for (const group of groups) this.#shortages[group] += 1 / groups.length;
    if (bound < Infinity) this.best = { allocation, bound };
    return bound < Infinity;
  }

  /** The group that is short most often for the people it has, and of its candidates the one with the least else to do. */
  #split({ places, least }: Branch, undecided: number[]): Branch[] {
    const operators = new Float64Array(this.#shortages.length);
    for (const groups of places) if (groups.length === 1 && groups[0] !== UNASSIGNED) operators[groups[0]]++;
    const needOf = (group: number): number =>
      group === UNASSIGNED ? 0 : (1 + this.#shortages[group]) / (1 + operators[group]);
    const group = bestOf([...new Set(undecided.flatMap((person) => places[person]))], needOf);
    const person = bestOf(
      undecided.filter((each) => places[each].includes(group)),
      (each) => -largest(places[each].filter((other) => other !== group).map(needOf)),
    );
    return this.#choices
      .split(places, person, group)
      .flatMap((half) => (half ? { places: half, least, allows: Infinity } : []));
  }
}

function isRuledOut({ least }: Branch, trial: number): boolean {
  return least > trial || least === Infinity;
}

function bestOf(items: number[], scoreOf: (item: number) => number): number {
  const scores = items.map(scoreOf);
  return items[scores.indexOf(largest(scores))];
}
