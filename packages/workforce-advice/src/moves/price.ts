import type { Shop, ShopChange } from '@shopcrew/core-model';
import { sum } from '@shopcrew/primitives';
import { COST_UNIT, costsByGroup, type MoveCosts, singleCost } from '../costs.ts';
import type { Candidate } from './candidate.ts';
import { overtimeSpan } from './overtime-span.ts';

/** Returns a function that gives a move's cost. Its `workers` must be single people. */
export function pricer(shop: Shop, costs: MoveCosts): (candidate: Candidate) => number {
  const groups = shop.machineGroups.map(({ id }) => id);
  const train = costsByGroup(shop, costs, 'trainCost');
  const hire = costsByGroup(shop, costs, 'hireCost');

  function ofChange(change: ShopChange): number {
    if (change.kind === 'train') return change.workers.length * train[groups.indexOf(change.machineGroup)];
    if (change.kind === 'hire') return hire[groups.indexOf(change.machineGroup)];
    if (change.kind === 'shift') return change.workers.length * singleCost(costs, 'shiftCost');
    if (change.kind !== 'overtime') return 0;
    const [from, to] = overtimeSpan(change);
    return Math.round((change.workers.length * (to - from) * singleCost(costs, 'overtimeCost')) / 60);
  }

  return ({ changes, float }) =>
    (sum(changes.map(ofChange)) + float.length * singleCost(costs, 'floatCost')) / COST_UNIT;
}
