// Chooses the next decision: the variable that has lately been in most conflicts, set as in the best plan that is known.
import { IndexedHeap } from '@shopcrew/primitives';
import { SEARCH } from '../tuning.ts';
import type { Formula } from './formula.ts';
import type { Trail } from './trail.ts';

const RESCALE_AT = 1e100;
const ROLE = { none: 0, option: 1, choice: 2 } as const;

export class Branching {
  /** By variable: the value to try first. */
  readonly guide: Float64Array;
  readonly #trail: Trail;
  readonly #activity: Float64Array;
  readonly #role: Uint8Array;
  readonly #heap: IndexedHeap;
  #bump = 1;

  constructor(trail: Trail, { choices, options }: Formula, activity?: Float64Array) {
    const count = trail.low.length / 2;
    this.guide = new Float64Array(count);
    this.#trail = trail;
    this.#activity = activity?.slice() ?? new Float64Array(count);
    this.#role = new Uint8Array(count);
    this.#heap = new IndexedHeap(count);
    for (const view of choices) this.#role[view >> 1] = ROLE.choice;
    // Until the first conflicts, the choices are made in the order in which the model states them.
    for (let i = 0; !activity && i < choices.length; i++) this.#activity[choices[i] >> 1] = 1 / (1 + i);
    for (const view of options) this.#role[view >> 1] = ROLE.option;
    for (let variable = 0; variable < count; variable++) this.#offer(variable);
  }

  /** By variable, on a scale at which the next conflict counts 1. */
  activity(): Float64Array {
    return this.#activity.map((activity) => activity / this.#bump);
  }

  blame(view: number): void {
    const variable = view >> 1;
    if (this.#role[variable] === ROLE.none) return;
    this.#activity[variable] += this.#bump;
    if (this.#heap.has(variable)) this.#heap.set(variable, -this.#activity[variable]);
  }

  /** Call after each conflict. */
  age(): void {
    this.#bump /= SEARCH.decay;
    if (this.#bump < RESCALE_AT) return;
    this.#activity.set(this.activity());
    this.#bump = 1;
    this.#activity.forEach((activity, variable) => {
      if (this.#heap.has(variable)) this.#heap.set(variable, -activity);
    });
  }

  /** Call before the trail goes back to this level. */
  release(level: number): void {
    const trail = this.#trail;
    for (let event = trail.sizeAt(level); event < trail.size; event++) {
      const variable = trail.view[event] >> 1;
      if (this.#role[variable] !== ROLE.none && !this.#heap.has(variable)) this.#offer(variable);
    }
  }

  /** False if nothing is left to decide. */
  decide(): boolean {
    const trail = this.#trail;
    const heap = this.#heap;
    for (; heap.size > 0; heap.pop()) {
      const view = 2 * heap.top;
      trail.steps += 16;
      if (trail.isFixed(view)) continue;
      const wanted = Math.min(this.guide[heap.top], trail.high(view));
      if (wanted > trail.low[view]) trail.decide(view, wanted);
      else trail.decide(view ^ 1, 0 - trail.low[view]);
      return true;
    }
    return false;
  }

  #offer(variable: number): void {
    const activity = this.#activity[variable];
    const role = this.#role[variable];
    if (role === ROLE.choice || (role === ROLE.option && activity > 0)) this.#heap.set(variable, -activity);
  }
}
