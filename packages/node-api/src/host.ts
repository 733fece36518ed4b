import type { Plan, Shop } from '@shopcrew/core-model';
import { type PlanOptions, planShop } from '@shopcrew/planner';

/** Plans a valid shop. The time limit counts from `startedAt`, a reading of `performance.now()`. */
export function planInNode(shop: Shop, options: PlanOptions, startedAt: number): Promise<Plan> {
  return planShop(shop, options, { elapsed: () => (performance.now() - startedAt) / 1000 });
}
