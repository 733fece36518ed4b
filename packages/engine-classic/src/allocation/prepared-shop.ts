import type { Shop } from '@shopcrew/core-model';
import {
  type FeasibilityMethod,
  type IndexedShop,
  indexShop,
  indexWorkforce,
  machinesIn,
  type RunningStep,
  runningSteps,
  type Workforce,
} from '@shopcrew/core-model/indexed';
import { feasibilityMethod, type FeasibilityOptions } from '@shopcrew/engine-core';
import type { Bounds } from '@shopcrew/lbsa';
import { groupBounds, type GroupBounds } from '@shopcrew/lower-bound';
import { inputError } from '@shopcrew/primitives';

/** The people who may change group. */
export interface Floaters {
  /** The workforce with them. */
  everyone: Workforce;
  /** By worker: whether they float, and if so in which of the groups that have work. */
  floats: boolean[];
  floatsIn: number[][];
  /** By group: how many could serve it, and about how many will on average. */
  serving: number[];
  share: number[];
}

/** A valid shop in the forms that the algorithms take. Its bounds remember what has been proved. */
export interface PreparedShop {
  shop: Shop;
  indexed: IndexedShop;
  /** Without the floaters. */
  workforce: Workforce;
  /** Default: nobody floats. */
  floaters?: Floaters;
  running: RunningStep[];
  bounds: GroupBounds;
  method: FeasibilityMethod;
}

export function prepareShop(shop: Shop, options: FeasibilityOptions = {}, shouldStop?: () => boolean): PreparedShop {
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

/** Whether every bound that was asked for so far is the exact one. */
export function isExact({ bounds }: PreparedShop): boolean {
  return bounds.every((bound) => !bound?.cutShort);
}

export function requireExact(prepared: PreparedShop): void {
  if (!isExact(prepared)) {
    throw inputError(
      'jobs',
      'The exact bound of so large a machine group needs too much memory.',
      'Use `plan`, which falls back on a weaker bound.',
    );
  }
}

/** By group: the fewest workers of its own that it can run with. */
export function leastStaffing({ bounds, floaters }: PreparedShop): number[] {
  return bounds.map((bound, group) => (bound && !floaters?.serving[group] ? 1 : 0));
}

/** The most people who can be at work in a group at once, when it has `workers` of its own. */
export function mostAtWork({ indexed, floaters }: PreparedShop, group: number, workers: number): number {
  return Math.min(machinesIn(indexed, group), workers + (floaters?.serving[group] ?? 0));
}

/** The group bounds by the number of a group's own workers. Each floater counts in full in every group, so they are true. */
export function boundsByOwnWorkers(prepared: PreparedShop): Bounds {
  const { bounds, floaters } = prepared;
  if (!floaters) return bounds;
  return bounds.map(
    (bound, group) =>
      bound && {
        machines: bound.machines,
        pressure: (workers) => bound.pressure(workers + floaters.share[group]),
        estimate: (workers) => bound.estimate(mostAtWork(prepared, group, workers)),
        atMost: (workers, lateness) => bound.atMost(mostAtWork(prepared, group, workers), lateness),
        exact: (workers) => bound.exact(mostAtWork(prepared, group, workers)),
      },
  );
}
