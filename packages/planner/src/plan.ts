import { isPlain, type Plan, type Shop } from '@shopcrew/core-model';
import { planPlainShop, requireJobs } from '@shopcrew/engine-classic';
import type { Extent } from '@shopcrew/engine-core';
import { planRealShop } from '@shopcrew/engine-search';
import { checkPlan } from '@shopcrew/plan-checker';
import { sum } from '@shopcrew/primitives';
import { type Host, RunControl } from '@shopcrew/task-runner';
import { checkMethod } from './check-method.ts';
import { checkPlanOptions, type PlanOptions } from './options.ts';
import { reserveFor } from './reserve.ts';

/** The main job, for a valid shop. */
export async function planShop(
  shop: Shop,
  options: PlanOptions,
  host: Host,
  extent: Extent = 'whole',
  from?: Plan,
): Promise<Plan> {
  checkPlanOptions(options);
  requireJobs(shop);
  const { goal = 'latest' } = options;
  checkMethod(shop, options);
  const kind = isPlain(shop) ? 'plain' : 'real';
  const operations = sum(shop.jobs.map((job) => job.operations.length));
  const control = new RunControl(options, host, operations, reserveFor(kind, operations, options, host));
  await host.pause();
  const plan = await (kind === 'plain' ? planPlainShop : planRealShop)(shop, { options, control, goal, extent, from });

  // Every plan leaves through here, and none that the checker rejects.
  const { valid, faults } = checkPlan(shop, plan);
  if (!valid) throw new Error(`The plan failed its own check: ${faults[0].message}`);
  return options.warnings?.length ? { ...plan, warnings: [...options.warnings] } : plan;
}
