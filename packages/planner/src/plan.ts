import { Budget, type Plan, Random, routeBound, type Shop, type StopReason, sum } from '@shopcrew/core-model';
import { careForOtherJobs, problemOf } from '@shopcrew/schedule-search';
import { VirtualFactory } from '@shopcrew/virtual-factory';
import { allocateFixed, allocateLeast } from './allocate.ts';
import type { Host } from './host.ts';
import { Limits } from './limits.ts';
import { namePlan } from './name-plan.ts';
import { checkPlanOptions, type PlanOptions } from './options.ts';
import { placementOf } from './placement.ts';
import { Allocations } from './search/allocations.ts';
import { driveSearch } from './search/drive.ts';
import { Strategy } from './search/strategy.ts';
import { requireJobs, studyShop } from './study.ts';

/** The plain Virtual Factory, to its own end. */
async function iterate(
  factory: VirtualFactory,
  lowerBound: number,
  limits: Limits,
  report: () => void,
): Promise<StopReason> {
  for (;;) {
    report();
    if (factory.best.lmax <= lowerBound) return 'optimal';
    if (factory.hasSettled) return 'stalled';
    if (factory.iterations === limits.iterations) return 'iterations';
    await limits.host.pause();
    if (limits.isAborted()) return 'interrupted';
    if (limits.secondsLeft() <= 0) return 'time-limit';
    factory.step();
  }
}

/** The main job, for a valid shop. */
export async function planShop(shop: Shop, options: PlanOptions, host: Host): Promise<Plan> {
  checkPlanOptions(options);
  requireJobs(shop);
  const { seed = 1, onProgress } = options;
  const operations = sum(shop.jobs.map((job) => job.operations.length));
  const limits = new Limits(options, host, operations);
  await host.pause();
  const study = studyShop(shop, options, () => limits.boundMustStop());
  const allocated = options.staffing ? allocateFixed(study, options.staffing) : allocateLeast(study);
  const lowerBound = Math.max(allocated.bound, routeBound(study.indexed));
  await host.pause();

  const first = placementOf(study, allocated.matrix);
  const factory = new VirtualFactory(study.indexed, first.crew);
  const allocations = new Allocations(study, options.staffing && first.staffing);
  const moments = allocated.bottleneck
    ? [allocated.bottleneck.from, allocated.bottleneck.to, allocated.bottleneck.to]
    : [];
  // The factory keeps its best schedule in one object, so the strategy sees each gain.
  const strategy = new Strategy({
    study,
    allocations,
    first: { ...first, schedule: factory.best },
    lowerBound,
    moments,
    seed,
  });
  const report = (): void =>
    onProgress?.({ lmax: strategy.best.schedule.lmax, lowerBound: strategy.lowerBound, seconds: host.elapsed() });
  report();
  const thesis = options.method === 'thesis';
  const stopped = thesis
    ? await iterate(factory, lowerBound, limits, report)
    : await driveSearch(study, strategy, limits, report);

  const { crew, schedule } = strategy.best;
  const care = new Budget(3e5 + 20 * operations, -Infinity, () => limits.secondsToFinish() <= 0);
  return namePlan(study, {
    ...allocated,
    placement: strategy.best,
    schedule: thesis ? schedule : careForOtherJobs(problemOf(study.indexed, crew), schedule, care, new Random(seed)),
    lowerBound: strategy.lowerBound,
    allocationOptimal: strategy.allocationIsBest(),
    stopped,
  });
}
