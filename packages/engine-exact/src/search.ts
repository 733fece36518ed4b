import type { IndexedPlan, IndexedShop, People } from '@shopcrew/core-model/indexed';
import type { Budget } from '@shopcrew/primitives';
import type { Answer, Attempt } from './attempt.ts';
import { resolveOverloads } from './model/overloads.ts';
import { ShopModel } from './model/shop-model.ts';
import { Solver } from './solver/solver.ts';

/** Searches until the target is refuted, a plan reaches that of the budget, or the budget ends. */
export function searchExactly(
  shop: IndexedShop,
  attempt: Attempt<People, IndexedPlan>,
  budget: Budget,
): Answer<IndexedPlan> {
  const { question, guide, lessons } = attempt;
  const shopModel = new ShopModel(shop, question.rules, question.lateness);
  const solver = new Solver(shopModel.model, lessons);
  const lastCheck = resolveOverloads(shopModel.model);
  let { target } = attempt;
  let plan: IndexedPlan | undefined;
  for (;;) {
    for (const { view, value } of shopModel.reaching(target)) solver.require(view, value);
    shopModel.prefer(plan ?? guide, solver.branching.guide);
    const outcome = budget.allows(target + 1) ? solver.search(lastCheck, budget) : 'open';
    if (outcome !== 'solution') {
      return { plans: plan ? [plan] : [], target, isRefuted: outcome === 'refuted', lessons: solver.lessons() };
    }
    plan = shopModel.read(solver.trail.low);
    target = plan.schedule.lmax - 1;
  }
}
