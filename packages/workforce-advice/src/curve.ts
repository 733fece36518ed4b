// The exact curve of cost against bound. To reach a lateness each group needs a known number of workers, and those needs
// only grow as the lateness falls. So the curve is one sweep: fill the needs, ask for one unit less than they reach, repeat.
import type { Assignment, Shop } from '@shopcrew/core-model';
import type { PreparedShop } from '@shopcrew/engine-classic';
import { staffingBound } from '@shopcrew/lbsa';
import { COST_UNIT, type Costs, costsByGroup } from './costs.ts';
import { finiteOrNull, leastBound, needsFor } from './least-bound.ts';
import { type Changes, Seating } from './seating.ts';

/** A workforce, as changes to today's. Each step is complete in itself. */
export interface AdviceStep {
  cost: number;
  /** The least bound of that workforce, with each person in one group. Null for a shop without work. */
  preemptiveBound: number | null;
  /** That many of the worker group learn the machine group. Nobody learns two. */
  train: Assignment[];
  hire: { machineGroup: string; workers: number }[];
  /** The Lmax of a plan of the changed shop. Null if there was no time to make one. */
  lmax: number | null;
}

export function isToday({ train, hire }: AdviceStep): boolean {
  return train.length + hire.length === 0;
}

function seatingOf({ shop, workforce }: PreparedShop, costs: Costs): Seating {
  const trainable = shop.workerGroups.map(({ pinnedTo }) => pinnedTo === undefined);
  return new Seating(
    workforce,
    trainable,
    costsByGroup(shop, costs, 'trainCost'),
    costsByGroup(shop, costs, 'hireCost'),
  );
}

function stepOf({ workerGroups, machineGroups }: Shop, { cost, train, hire }: Changes, bound: number): AdviceStep {
  return {
    cost: Number(cost) / COST_UNIT,
    preemptiveBound: finiteOrNull(bound),
    train: train.map(({ team, group, workers }) => ({
      workerGroup: workerGroups[team].id,
      machineGroup: machineGroups[group].id,
      workers,
    })),
    hire: hire.map(({ group, workers }) => ({ machineGroup: machineGroups[group].id, workers })),
    lmax: null,
  };
}

/** Starts with today's workforce if that can staff the shop, and ends at `target`, or where more people leave the bound as it is. */
export function costCurve(prepared: PreparedShop, costs: Costs = {}, target = -Infinity): AdviceStep[] {
  const { shop, workforce, bounds } = prepared;
  const seating = seatingOf(prepared, costs);
  const steps: AdviceStep[] = [];
  let lastCost = 0n;
  let needs = needsFor(prepared, leastBound(prepared, workforce));
  while (needs) {
    const changes = seating.growTo(needs);
    const last = steps.at(-1);
    // Today's workforce stands first even where a change is free.
    if (last && lastCost === changes.cost && !isToday(last)) steps.pop();
    else if (last && (last.preemptiveBound ?? -Infinity) <= target) break;
    lastCost = changes.cost;
    const bound = staffingBound(bounds, needs);
    steps.push(stepOf(shop, changes, bound));
    needs = bound === -Infinity ? undefined : needsFor(prepared, bound - 1, needs);
  }
  return steps;
}

/** The cheapest way to a person for every machine of each group that has work. */
export function fullCrewStep(prepared: PreparedShop, costs: Costs): AdviceStep {
  const { shop, bounds } = prepared;
  const seats = bounds.map((bound) => bound?.machines ?? 0);
  return stepOf(shop, seatingOf(prepared, costs).growTo(seats), staffingBound(bounds, seats));
}
