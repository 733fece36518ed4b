// A change's plan has had more search than the plan before it, and may be better for that alone. To tell, it is taken back to
// the shop without the change, and refined there. What that gains over the plan before is not the change's doing.
// That plan has then had the most search, so it is offered to the changed shop in turn.
import type { Plan } from '@shopcrew/core-model';
import type { PlanOptions } from '@shopcrew/engine-core';
import { planShop } from '@shopcrew/planner';
import type { Host } from '@shopcrew/task-runner';
import { isBetter } from '../ranking.ts';
import type { Planned } from './keep-plan.ts';

const DEFAULT_SECONDS = 10;
/** Of the change's own time limit. */
const SHARE = 0.2;

/** Returns a better plan of the unchanged shop than `before`, if it finds one. */
export async function controlPlan(
  { shop, plan: before }: Planned,
  after: Plan,
  options: PlanOptions,
  host: Host,
): Promise<Plan | undefined> {
  const { iterations, timeLimit = DEFAULT_SECONDS } = options;
  const limited = iterations === undefined ? { ...options, timeLimit: SHARE * timeLimit } : options;
  const plan = await planShop(shop, limited, host, 'trial', after);
  return isBetter(plan, before) ? plan : undefined;
}

/** The control's plan in the changed shop, if it is better there than the change's own. */
export async function offerControl(
  { shop, plan: after }: Planned,
  control: Plan,
  options: PlanOptions,
  host: Host,
): Promise<Plan | undefined> {
  const plan = await planShop(shop, options, host, 'kept', control);
  return isBetter(plan, after) ? plan : undefined;
}
