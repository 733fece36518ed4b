import { type Plan, requireJobs, type Shop } from '@shopcrew/core-model';
import type { Engine, Extent, PlanOptions } from '@shopcrew/engine-core';
import { checkPlan } from '@shopcrew/plan-checker';
import { inputError, optionName, sum } from '@shopcrew/primitives';
import { type Host, RunControl } from '@shopcrew/task-runner';
import { engineFor } from './engines.ts';
import { namePlan } from './name-plan.ts';
import { checkPlanOptions } from './options.ts';
import { reserveFor } from './reserve.ts';

/** The main job, for a valid shop. `only` is for a test that chooses the engine. */
export async function planShop(
  shop: Shop,
  options: PlanOptions,
  host: Host,
  extent: Extent = 'whole',
  from?: Plan,
  only?: Engine,
): Promise<Plan> {
  checkPlanOptions(options);
  requireJobs(shop);
  const { goal = 'latest' } = options;
  if (options.roster === 'shift' && options.method === 'thesis') {
    throw inputError(
      optionName('method'),
      "The thesis's method keeps each person in one group for the whole plan, which a roster by shift does not.",
      `Leave it out, or set ${optionName('roster')} to plan.`,
    );
  }
  const engine = only ?? engineFor(shop, options);
  if (options.roster === 'shift' && options.staffing) {
    throw inputError(
      optionName('staffing'),
      'It keeps each person in one group for the whole plan, which a roster by shift does not.',
      `Leave it out, or set ${optionName('roster')} to plan.`,
    );
  }
  if (options.method === 'thesis' && goal !== 'latest') {
    throw inputError(
      optionName('goal'),
      "The thesis's method cares only for the latest job.",
      `Leave ${optionName('method')} or ${optionName('goal')} out.`,
    );
  }
  const operations = sum(shop.jobs.map((job) => job.operations.length));
  const control = new RunControl(options, host, operations, reserveFor(engine, operations, options, host));
  await host.pause();
  const plan = namePlan(shop, await engine.solve(shop, { options, control, goal, extent, from }), options);

  // Every plan leaves through here, and none that the checker rejects.
  const { valid, faults } = checkPlan(shop, plan);
  if (!valid) throw new Error(`The plan failed its own check: ${faults[0].message}`);
  return options.warnings?.length ? { ...plan, warnings: [...options.warnings] } : plan;
}
