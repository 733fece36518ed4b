import type { TimeWindows } from '@shopcrew/engine-bounds';
import type { CompiledProblem } from '@shopcrew/engine-core';
import { Model } from '../model/model.ts';
import { ALWAYS, isOff, isOn, onValue, opposite } from '../solver/literal.ts';
import type { KnownPlan } from './known-plan.ts';

/** What a view stands for: its value in a plan of the shop. Undefined where the plan has no such thing, and any value will do. */
export interface Meaning {
  view: number;
  valueIn: (plan: KnownPlan) => number | undefined;
}

/** The model of a problem, with the meaning of each of its variables. */
export class ModelBuilder extends Model {
  readonly problem: CompiledProblem;
  readonly timeWindows: TimeWindows;
  readonly meanings: Meaning[] = [];

  constructor(problem: CompiledProblem, timeWindows: TimeWindows) {
    super();
    this.problem = problem;
    this.timeWindows = timeWindows;
  }

  time(least: number, most: number, valueIn: Meaning['valueIn']): number {
    const view = this.number(least, most);
    this.meanings.push({ view, valueIn });
    return view;
  }

  /** Returns the flag. */
  means(flag: number, isOnIn: (plan: KnownPlan) => boolean): number {
    this.meanings.push({ view: flag, valueIn: (plan) => onValue(flag) - Number(!isOnIn(plan)) });
    return flag;
  }

  implies(flag: number, other: number): void {
    if (other !== ALWAYS) this.clauses.push([isOff(flag), isOn(other)]);
  }

  /** Flags of which one is on if `flag` is, and none if it is not. */
  splitInto(flag: number, count: number): number[] {
    if (count === 1) return [flag];
    if (count === 2 && flag === ALWAYS) {
      const first = this.choice();
      return [first, opposite(first)];
    }
    const flags = Array.from({ length: count }, () => this.choice());
    this.clauses.push([isOff(flag), ...flags.map(isOn)]);
    for (const each of flags) this.implies(each, flag);
    return flags;
  }

  /** A flag that is on when one of these is. One of `covering` is known to be. */
  anyOf(given: readonly number[], covering: readonly number[]): number {
    const flags = [...new Set(given)];
    if (covering.length > 0 && covering.every((flag) => flags.includes(flag))) return ALWAYS;
    if (flags.length === 1) return flags[0];
    const any = this.number(0, 1);
    this.clauses.push([isOff(any), ...flags.map(isOn)]);
    for (const flag of flags) this.implies(flag, any);
    return any;
  }
}
