// The rules that are waiting to run. A costly one that finds nothing sits out ever more of its turns, until it finds something.
import { bucketBy, type Buckets } from '@shopcrew/primitives';
import { PAUSE } from '../tuning.ts';
import type { Rule } from './formula.ts';
import type { Trail } from './trail.ts';

export class Agenda {
  readonly #trail: Trail;
  readonly #rules: readonly Rule[];
  /** By view: the rules that it wakes. */
  readonly #woken: Buckets;
  readonly #cheap: number[] = [];
  readonly #costly: number[] = [];
  /** By rule. */
  readonly #isWaiting: Uint8Array;
  readonly #pause: Float64Array;
  readonly #turnsToSkip: Float64Array;

  constructor(trail: Trail, rules: readonly Rule[]) {
    const ruleOf = rules.flatMap(({ wakers }, rule) => wakers.map(() => rule));
    const { start, items } = bucketBy(Int32Array.from(rules.flatMap(({ wakers }) => wakers)), trail.low.length);
    this.#trail = trail;
    this.#rules = rules;
    this.#woken = { start, items: items.map((at) => ruleOf[at]) };
    this.#isWaiting = new Uint8Array(rules.length);
    this.#pause = new Float64Array(rules.length);
    this.#turnsToSkip = new Float64Array(rules.length);
  }

  get isEmpty(): boolean {
    return this.#cheap.length + this.#costly.length === 0;
  }

  wake(view: number): void {
    const { start, items } = this.#woken;
    for (let at = start[view]; at < start[view + 1]; at++) {
      const rule = items[at];
      if (this.#isWaiting[rule]) continue;
      this.#isWaiting[rule] = 1;
      (this.#rules[rule].isCostly ? this.#costly : this.#cheap).push(rule);
    }
  }

  /** Runs one rule. False on a conflict. */
  runNext(): boolean {
    const trail = this.#trail;
    const rule = this.#cheap.pop() ?? this.#costly.pop() ?? 0;
    this.#isWaiting[rule] = 0;
    if (!this.#rules[rule].isCostly) return this.#rules[rule].apply(trail);
    if (trail.level > 0 && --this.#turnsToSkip[rule] > 0) return true;
    const before = trail.size;
    const holds = this.#rules[rule].apply(trail);
    const pause = this.#pause[rule];
    if (!holds) this.#pause[rule] = pause * PAUSE.afterConflict;
    else if (trail.size > before) this.#pause[rule] = pause * PAUSE.afterGain;
    else this.#pause[rule] = Math.min(PAUSE.most, pause + PAUSE.step);
    this.#turnsToSkip[rule] = this.#pause[rule];
    return holds;
  }

  clear(): void {
    for (const waiting of [this.#cheap, this.#costly]) {
      for (const rule of waiting) this.#isWaiting[rule] = 0;
      waiting.length = 0;
    }
  }
}
