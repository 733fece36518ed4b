import { crewOf, type Plan, routeBound, type Shop, type StopReason } from '@shopcrew/core-model';
import { virtualFactory } from '@shopcrew/virtual-factory';
import { allocateFixed, allocateLeast } from './allocate.ts';
import { namePlan } from './name-plan.ts';
import { checkOptions, type PlanOptions } from './options.ts';
import { requireJobs, studyShop } from './study.ts';

/** What the planner needs from the program that it runs in. */
export interface Host {
  /** Seconds since the time limit began to count. */
  elapsed: () => number;
}

/** The main job, for a valid shop. */
export async function planShop(shop: Shop, options: PlanOptions, host: Host): Promise<Plan> {
  checkOptions(options);
  requireJobs(shop);
  await Promise.resolve();
  const { iterations, signal, timeLimit = iterations === undefined ? 10 : Infinity } = options;
  const past = (share: number): boolean => signal?.aborted === true || host.elapsed() >= share * timeLimit;
  const study = studyShop(shop, options, () => past(0.5));
  const allocated = options.staffing ? allocateFixed(study, options.staffing) : allocateLeast(study);
  const lowerBound = Math.max(allocated.bound, routeBound(study.indexed));
  const crew = crewOf(study.workforce, allocated.matrix);
  const { schedule, stopped } = virtualFactory(study.indexed, crew, {
    lowerBound,
    iterations,
    shouldStop: () => past(0.8),
  });
  const asked: StopReason = signal?.aborted ? 'interrupted' : 'time-limit';
  const reasons = {
    bound: 'optimal',
    steady: 'stalled',
    patience: 'stalled',
    iterations: 'iterations',
    asked,
  } as const;
  return namePlan(study, { ...allocated, schedule, lowerBound, stopped: reasons[stopped] });
}
