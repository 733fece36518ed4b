// The exact curve of cost against bound. To reach a lateness each group needs a known number of workers, and those needs
// only grow as the lateness falls. So the curve is one sweep: fill the needs, ask for one unit less than they reach, repeat.
import type { PreparedShop } from '@shopcrew/allocation';
import type { Assignment } from '@shopcrew/core-model';
import { staffingBound } from '@shopcrew/lbsa';
import { COST_UNIT, type Costs, costsByGroup } from './costs.ts';
import { finiteOrNull, leastBound, needsFor } from './least-bound.ts';
import { Seating } from './seating.ts';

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

/** Starts with today's workforce if that can staff the shop, and ends at `target`, or where people are not the limit. */
export function costCurve(prepared: PreparedShop, costs: Costs = {}, target = -Infinity): AdviceStep[] {
  const { shop, workforce, bounds } = prepared;
  const trainable = shop.workerGroups.map(({ pinnedTo }) => pinnedTo === undefined);
  const seating = new Seating(
    workforce,
    trainable,
    costsByGroup(shop, costs, 'trainCost'),
    costsByGroup(shop, costs, 'hireCost'),
  );
  const steps: AdviceStep[] = [];
  let lastCost = 0n;
  let seats = bounds.map(() => 0);
  for (let needs = needsFor(prepared, leastBound(prepared, workforce)); needs;) {
    needs.forEach((need, group) => {
      for (let seat = seats[group]; seat < need; seat++) seating.addSeat(group);
    });
    seats = needs;
    const { cost, train, hire } = seating.changes();
    const last = steps.at(-1);
    // Today's workforce stands first even where a change is free.
    if (last && lastCost === cost && !isToday(last)) steps.pop();
    else if (last && (last.preemptiveBound ?? -Infinity) <= target) break;
    lastCost = cost;
    const bound = staffingBound(bounds, needs);
    steps.push({
      cost: Number(cost) / COST_UNIT,
      preemptiveBound: finiteOrNull(bound),
      train: train.map(({ team, group, workers }) => ({
        workerGroup: shop.workerGroups[team].id,
        machineGroup: shop.machineGroups[group].id,
        workers,
      })),
      hire: hire.map(({ group, workers }) => ({ machineGroup: shop.machineGroups[group].id, workers })),
      lmax: null,
    });
    needs = bound === -Infinity ? undefined : needsFor(prepared, bound - 1, needs);
  }
  return steps;
}
