import type { Difference } from './arcs.ts';
import { ALWAYS, type Literal } from './literal.ts';
import type { Trail } from './trail.ts';

/** Reasoning that clauses and differences cannot hold. */
export interface Rule {
  /** The views whose rise may let it find more. */
  wakers: readonly number[];
  /** A costly rule runs last, and the less often the less it finds. */
  isCostly: boolean;
  /** False on a conflict. */
  apply: (trail: Trail) => boolean;
}

/** Variables, and all that must hold of them. */
export class Formula {
  /** By view. The first variable is the flag that is always on. */
  readonly low: number[] = [1, -1];
  readonly differences: Difference[] = [];
  readonly clauses: Literal[][] = [];
  readonly rules: Rule[] = [];
  /** The variables that the search must fix, and those that it may once they have been in a conflict. */
  readonly choices: number[] = [];
  readonly options: number[] = [];

  /** Returns the view of a new variable. */
  number(least: number, most: number): number {
    this.low.push(least, 0 - most);
    return this.low.length - 2;
  }

  choice(least = 0, most = 1): number {
    const view = this.number(least, most);
    this.choices.push(view);
    return view;
  }

  option(): number {
    const flag = this.number(0, 1);
    this.options.push(flag);
    return flag;
  }

  least(view: number): number {
    return this.low[view];
  }

  most(view: number): number {
    return 0 - this.low[view ^ 1];
  }

  /** While `guard` is on, `to` is at least `from` + `weight`. */
  separate(from: number, weight: number, to: number, guard = ALWAYS): void {
    this.differences.push({ from, to, weight, guard });
  }
}
