import {
  type FeasibilityMethod,
  type IndexedShop,
  indexShop,
  indexWorkforce,
  inputError,
  type RunningStep,
  runningSteps,
  type Shop,
  type Workforce,
} from '@shopcrew/core-model';
import { type GroupBounds, groupBounds } from '@shopcrew/lower-bound';
import { feasibilityMethod } from './feasibility-methods.ts';
import type { FeasibilityOptions } from './options.ts';

/** A valid shop in the forms that the algorithms take. Its bounds remember what has been proved. */
export interface Study {
  shop: Shop;
  indexed: IndexedShop;
  workforce: Workforce;
  running: RunningStep[];
  bounds: GroupBounds;
  method: FeasibilityMethod;
}

export function studyShop(shop: Shop, options: FeasibilityOptions = {}, shouldStop?: () => boolean): Study {
  const indexed = indexShop(shop);
  return {
    shop,
    indexed,
    workforce: indexWorkforce(shop),
    running: runningSteps(shop),
    bounds: groupBounds(indexed, { shouldStop }),
    method: feasibilityMethod(options.feasibility),
  };
}

export function requireJobs(shop: Shop): void {
  if (shop.jobs.length === 0)
    throw inputError(
      'jobs',
      'The shop has no jobs.',
      'Add some. Without jobs, only the workforce can be examined, as `feasible` does.',
    );
}

/** Whether every bound that was asked for so far is the exact one. */
export function isExact({ bounds }: Study): boolean {
  return bounds.every((bound) => !bound?.cutShort);
}

export function requireExact(study: Study): void {
  if (!isExact(study))
    throw inputError(
      'jobs',
      'The exact bound of so large a machine group needs too much memory.',
      'Use `plan`, which falls back on a weaker bound.',
    );
}
