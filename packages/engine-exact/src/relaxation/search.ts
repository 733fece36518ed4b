import { type Allowed, TimeWindows } from '@shopcrew/engine-bounds';
import type { CompiledProblem, Solution } from '@shopcrew/engine-core';
import type { Budget } from '@shopcrew/primitives';
import { resolveOverloads } from '../model/overloads.ts';
import { type Lessons, Solver } from '../solver/solver.ts';
import { knownPlan } from './known-plan.ts';
import { RelaxedModel } from './relaxed-model.ts';
import { suggestionOf } from './suggestion.ts';

export interface RelaxedAttempt {
  /** Might an allowed plan reach this lateness? */
  question: { allowed: Allowed; lateness: number };
  /** The lateness to reach now: at most that of the question, and at most the last target of the attempt whose lessons it takes. */
  target: number;
  /** The search looks near this plan first. */
  guide: Solution;
  /** From an earlier attempt at the same question. */
  lessons?: Lessons;
}

export interface RelaxedAnswer {
  /** The last target, and whether no plan reaches it. Each solution of the relaxation lowers the target to just below itself. */
  target: number;
  isRefuted: boolean;
  /** One for each such solution. Once placed, it may be later than that was, or have work that nobody can do. */
  suggestions: Solution[];
  lessons?: Lessons;
}

/** Searches a real shop's relaxation until the target is refuted, a solution reaches that of the budget, or the budget ends. */
export function searchRelaxation(problem: CompiledProblem, attempt: RelaxedAttempt, budget: Budget): RelaxedAnswer {
  const { question, guide, lessons } = attempt;
  const suggestions: Solution[] = [];
  let { target } = attempt;
  const timeWindows = new TimeWindows(problem, question.allowed, question.lateness, budget);
  if (!timeWindows.isOpen) return { target, isRefuted: true, suggestions };
  const model = new RelaxedModel(problem, question.allowed, timeWindows, question.lateness);
  const solver = new Solver(model.builder, lessons);
  const lastCheck = resolveOverloads(model.builder);
  const plan = knownPlan(problem, guide);
  if (plan) model.prefer(plan, solver.branching.guide);
  for (;;) {
    for (const { view, value } of model.reaching(target)) solver.require(view, value);
    const outcome = budget.allows(target + 1) ? solver.search(lastCheck, budget) : 'open';
    if (outcome !== 'solution') {
      return { target, isRefuted: outcome === 'refuted', suggestions, lessons: solver.lessons() };
    }
    const { low } = solver.trail;
    suggestions.push(suggestionOf(model, low, guide));
    model.follow(low, solver.branching.guide);
    target = model.latenessOf(low) - 1;
  }
}
