// A difference that depends on the time, as where work waits for a shift: while a flag is on, one view is at least a function of
// another. The function never falls, so a least value goes forward through it, and a greatest goes back by halving.
import type { Formula } from '../solver/formula.ts';
import { onValue, opposite } from '../solver/literal.ts';
import type { Trail } from '../solver/trail.ts';

/** The steps that it takes to work out the function once. */
const STEPS = 20;

export interface Lag {
  flag: number;
  from: number;
  to: number;
  /** It may be Infinity. */
  after: (time: number) => number;
}

/** The first time that leads past `limit`. `high` does, and `low` does not. */
function firstBeyond(trail: Trail, after: Lag['after'], limit: number, low: number, high: number): number {
  let fits = low;
  let fails = high;
  while (fails - fits > 1) {
    const middle = fits + Math.floor((fails - fits) / 2);
    if (after(middle) > limit) fails = middle;
    else fits = middle;
    trail.steps += STEPS;
  }
  return fails;
}

function apply(trail: Trail, { flag, from, to, after }: Lag): boolean {
  const { low } = trail;
  if (trail.high(flag) < onValue(flag)) return true;
  trail.steps += 2 * STEPS;
  const reach = after(low[from]);
  const limit = trail.high(to);
  if (reach > limit) {
    const reason = trail.beginReason();
    trail.because(from, low[from]);
    trail.because(opposite(to), 0 - limit);
    return trail.conclude(reason, opposite(flag), onValue(opposite(flag)));
  }
  if (low[flag] < onValue(flag)) return true;
  const conclude = (cause: number, view: number, value: number): boolean => {
    const reason = trail.beginReason();
    trail.because(flag, onValue(flag));
    trail.because(cause, low[cause]);
    return trail.conclude(reason, view, value);
  };
  if (reach > low[to] && !conclude(from, to, reach)) return false;
  if (after(trail.high(from)) <= limit) return true;
  return conclude(opposite(to), opposite(from), 1 - firstBeyond(trail, after, limit, low[from], trail.high(from)));
}

export function requireLag(formula: Formula, lag: Lag): void {
  const wakers = [lag.flag, lag.from, opposite(lag.to)];
  formula.rules.push({ wakers, isCostly: false, apply: (trail) => apply(trail, lag) });
}
