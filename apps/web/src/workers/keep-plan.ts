import type { Plan, Shop } from '@shopcrew/core-model';
import type { PlanOptions } from '@shopcrew/engine-core';
import { planShop } from '@shopcrew/planner';
import type { Host } from '@shopcrew/task-runner';

export interface Planned {
  shop: Shop;
  plan: Plan;
}

function delaysNobody(before: Plan, after: Plan): boolean {
  const completions = new Map(before.jobs.map(({ id, completion }) => [id, completion]));
  return after.jobs.every(({ id, completion }) => completion <= (completions.get(id) ?? Infinity));
}

/** A changed shop's plan without any search, if no job is then done later. Both shops must count time alike. */
export async function keepPlan(shop: Shop, from: Plan, options: PlanOptions, host: Host): Promise<Planned | undefined> {
  const plan = await planShop(shop, options, host, 'kept', from);
  return delaysNobody(from, plan) ? { shop, plan } : undefined;
}
