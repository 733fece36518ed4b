import type { IndexedPlan, IndexedShop } from '@shopcrew/core-model/indexed';
import type { Budget } from '@shopcrew/primitives';
import type { People } from './model/cohorts.ts';
import { resolveOverloads } from './model/overloads.ts';
import { ShopModel } from './model/shop-model.ts';
import { type Lessons, Solver } from './solver/solver.ts';

/** Is there a plan that reaches this lateness? */
export interface Question {
  people: People;
  lateness: number;
}

export interface Attempt {
  question: Question;
  /** The lateness to reach now: at most that of the question, and at most the last target of the attempt whose lessons it takes. */
  target: number;
  /** The search looks near this plan first. It need not reach the target. */
  guide: IndexedPlan;
  /** From an earlier attempt at the same question. */
  lessons?: Lessons;
}

export interface Answer {
  /** The best that it found. Each plan lowers the target to just below itself. */
  plan?: IndexedPlan;
  /** The last target, and whether no plan reaches it. */
  target: number;
  isRefuted: boolean;
  lessons: Lessons;
}

/** Searches until the target is refuted, a plan reaches that of the budget, or the budget ends. */
export function searchExactly(shop: IndexedShop, attempt: Attempt, budget: Budget): Answer {
  const { question, guide, lessons } = attempt;
  const shopModel = new ShopModel(shop, question.people, question.lateness);
  const solver = new Solver(shopModel.model, lessons);
  const lastCheck = resolveOverloads(shopModel.model);
  let { target } = attempt;
  let plan: IndexedPlan | undefined;
  for (;;) {
    for (const { view, value } of shopModel.reaching(target)) solver.require(view, value);
    shopModel.prefer(plan ?? guide, solver.branching.guide);
    const outcome = budget.allows(target + 1) ? solver.search(lastCheck, budget) : 'open';
    if (outcome !== 'solution') return { plan, target, isRefuted: outcome === 'refuted', lessons: solver.lessons() };
    plan = shopModel.read(solver.trail.low);
    target = plan.schedule.lmax - 1;
  }
}
