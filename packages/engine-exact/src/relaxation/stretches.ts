import type { Operator } from '@shopcrew/engine-core';
import type { Formula } from '../solver/formula.ts';
import { atLeast, isOff, type Literal, opposite } from '../solver/literal.ts';
import { PROBLEM } from './tuning.ts';

type Availability = Operator['availability'];

/** From, up to but not including `to`. */
export interface Stretch {
  from: number;
  to: number;
}

export function isThereAllThrough(availability: Availability, { from, to }: Stretch): boolean {
  return availability.from(from) === from && availability.until(from, to) >= to;
}

/** The stretches of the window in which both are there, each as long as it can be. Undefined if they come and go too often. */
export function meetingsOf(a: Availability, b: Availability, window: Stretch): Stretch[] | undefined {
  const meetings: Stretch[] = [];
  let time = window.from;
  for (let turns = 0; time < window.to; turns++) {
    if (turns > 2 * PROBLEM.mostStretches) return undefined;
    const first = a.from(time);
    const both = first < window.to ? b.from(first) : first;
    if (both === time) meetings.push({ from: time, to: b.until(time, a.until(time, window.to)) });
    time = both === time ? meetings[meetings.length - 1].to : both;
  }
  return meetings;
}

export function isBefore(view: number, time: number): Literal {
  return atLeast(opposite(view), 1 - time);
}

/** While the flag is on, the view lies in one of the stretches, which are in order. There is at least one. */
export function keepWithin(formula: Formula, flag: number, view: number, stretches: readonly Stretch[]): void {
  formula.clauses.push([isOff(flag), atLeast(view, stretches[0].from)]);
  stretches.forEach(({ to }, i) => {
    const next = stretches.at(i + 1);
    if (!next) formula.clauses.push([isOff(flag), isBefore(view, to)]);
    else if (next.from > to) formula.clauses.push([isOff(flag), isBefore(view, to), atLeast(view, next.from)]);
  });
}
