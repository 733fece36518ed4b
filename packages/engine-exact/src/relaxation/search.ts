import { TimeWindows } from '@shopcrew/engine-bounds';
import type { Allowed, CompiledProblem, Sketch, Solution } from '@shopcrew/engine-core';
import type { Budget } from '@shopcrew/primitives';
import type { Answer, Attempt } from '../attempt.ts';
import { resolveOverloads } from '../model/overloads.ts';
import { Solver } from '../solver/solver.ts';
import { knownPlan } from './known-plan.ts';
import { RelaxedModel } from './relaxed-model.ts';
import { suggestionOf } from './suggestion.ts';

/**
 * Searches the relaxation until the target is refuted, a solution reaches that of the budget, or the budget ends. Once placed, a
 * suggested plan may be later than its solution was, or have work that nobody can do.
 */
export function searchRelaxation(
  problem: CompiledProblem,
  attempt: Attempt<Allowed, Solution>,
  budget: Budget,
): Answer<Sketch> {
  const { question, guide, lessons } = attempt;
  const plans: Sketch[] = [];
  let { target } = attempt;
  const timeWindows = new TimeWindows(problem, question.rules, question.lateness, budget);
  if (!timeWindows.isOpen) return { target, isRefuted: true, plans };
  const model = new RelaxedModel(problem, question.rules, timeWindows, question.lateness);
  const solver = new Solver(model.builder, lessons);
  const lastCheck = resolveOverloads(model.builder);
  model.prefer(knownPlan(problem, guide), solver.branching.guide);
  for (;;) {
    for (const { view, value } of model.reaching(target)) solver.require(view, value);
    const outcome = budget.allows(target + 1) ? solver.search(lastCheck, budget) : 'open';
    if (outcome !== 'solution') {
      return { target, isRefuted: outcome === 'refuted', plans, lessons: solver.lessons() };
    }
    const { low } = solver.trail;
    plans.push(suggestionOf(model, low, guide));
    model.follow(low, solver.branching.guide);
    target = model.latenessOf(low) - 1;
  }
}
