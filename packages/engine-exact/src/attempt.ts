import type { Lessons } from './solver/solver.ts';

/** Is there a plan within these rules that reaches this lateness? */
export interface Question<Rules> {
  rules: Rules;
  lateness: number;
}

export interface Attempt<Rules, Guide> {
  question: Question<Rules>;
  /** The lateness to reach now: at most that of the question, and at most the last target of the attempt whose lessons it takes. */
  target: number;
  /** The search looks near this plan first. It need not reach the target. */
  guide: Guide;
  /** From an earlier attempt at the same question. */
  lessons?: Lessons;
}

export interface Answer<Found> {
  /** What its solutions suggest. Each solution lowers the target to just below itself. */
  plans: Found[];
  /** The last target, and whether no plan reaches it. */
  target: number;
  isRefuted: boolean;
  lessons?: Lessons;
}
