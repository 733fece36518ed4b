// When a new order could be promised. It is first put behind all other work and into its gaps, and only if it is then late are the others moved.
import { applyChanges, type Plan, type PlannedJob, type Shop, type ShopChange } from '@shopcrew/core-model';
import type { PlanOptions } from '@shopcrew/engine-core';
import { planShop } from '@shopcrew/planner';
import type { Host } from '@shopcrew/task-runner';
import { keepPlan, type Planned } from './keep-plan.ts';

export type Order = (ShopChange & { kind: 'order' })['job'];

export interface Quote {
  /** The order meets its date, and no other job is done later than before. */
  isQuiet: boolean;
  /** Otherwise, if one was found: a plan in which no other job is, and the order is due when it is done. */
  later?: Planned;
}

function lastJob({ jobs }: Plan): PlannedJob {
  return jobs[jobs.length - 1];
}

function isOnTime({ plan }: Planned): boolean {
  return lastJob(plan).lateness <= 0;
}

export async function placeOrder(
  present: Planned,
  order: Order,
  options: PlanOptions,
  newHost: () => Host,
): Promise<{ wanted: Planned; quote: Quote }> {
  const withOrder = (job: Order): Shop => applyChanges(present.shop, [{ kind: 'order', job }]);

  const shop = withOrder(order);
  const fitted = await keepPlan(shop, present.plan, options, newHost());
  if (fitted && isOnTime(fitted)) return { wanted: fitted, quote: { isQuiet: true } };
  const later =
    fitted &&
    (await keepPlan(withOrder({ ...order, due: lastJob(fitted.plan).completion }), fitted.plan, options, newHost()));
  const plan = await planShop(shop, options, newHost(), 'whole', present.plan);
  return { wanted: { shop, plan }, quote: { isQuiet: false, later: later && isOnTime(later) ? later : undefined } };
}
