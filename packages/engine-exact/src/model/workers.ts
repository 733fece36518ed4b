// The choice of who does an operation: one of its group's own people, or of a pool of floaters.
import { type IndexedShop, machinesIn } from '@shopcrew/core-model/indexed';
import { sum } from '@shopcrew/primitives';
import { requireSum } from '../rules/sum.ts';
import { ALWAYS } from '../solver/literal.ts';
import type { Cohorts, PeoplePool } from './cohorts.ts';
import type { Work } from './machines.ts';
import type { Model } from './model.ts';
import { type Alternative, inOneOf } from './pools.ts';

/** All the work of some groups is done by these pools. That follows from each pool's limit, but can be seen sooner. */
function shareAll(model: Model, pools: readonly PeoplePool[], works: readonly Work[]): void {
  const sizes = pools.map(({ capacity }) => capacity);
  const total = model.number(sum(sizes.map((size) => model.least(size))), sum(sizes.map((size) => model.most(size))));
  requireSum(model, sizes, total);
  model.share(
    total,
    works.map(({ task }) => ({ task, presence: ALWAYS })),
  );
}

/** Returns each operation's alternatives. */
export function chooseWorkers(
  model: Model,
  shop: IndexedShop,
  cohorts: Cohorts,
  works: readonly Work[],
): Alternative<PeoplePool>[][] {
  // With a free person for each machine, nobody is ever waited for.
  const isFull = cohorts.own.map(
    ({ capacity, uses }, group) => uses.length === 0 && model.least(capacity) >= machinesIn(shop, group),
  );
  const poolsOf = cohorts.own.map((own, group) =>
    isFull[group]
      ? [own]
      : [own, ...cohorts.floating].filter(({ groups, capacity }) => groups.includes(group) && model.most(capacity) > 0),
  );
  const alternatives = works.map(({ task, group }) => inOneOf(model, task, poolsOf[group]));
  for (const { capacity, uses } of [...cohorts.own.filter((_, group) => !isFull[group]), ...cohorts.floating]) {
    model.share(capacity, uses);
  }

  const shareIn = (groups: readonly number[]): void => {
    const pools = [...new Set(groups.flatMap((group) => poolsOf[group]))];
    if (pools.length > 1) {
      shareAll(
        model,
        pools,
        works.filter(({ group }) => groups.includes(group)),
      );
    }
  };
  const sets = [...cohorts.floating.map(({ groups }) => groups), cohorts.floating.flatMap(({ groups }) => groups)]
    .map((groups) => [...new Set(groups)].filter((group) => !isFull[group]).sort((a, b) => a - b))
    .flatMap((groups) => [groups, ...groups.map((group) => [group])]);
  for (const groups of new Map(sets.map((set) => [set.join(), set])).values()) shareIn(groups);
  return alternatives;
}
