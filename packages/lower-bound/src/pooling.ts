// Groups that share floaters, treated as one. Whoever works in the pooled group may take any of its operations, and an
// operation that names no machine any of its machines. That only allows more, so a bound of the pooled shop is true.
import { ANY_MACHINE, type IndexedShop, machinesIn, type Windows } from '@shopcrew/core-model/indexed';
import { range, sum } from '@shopcrew/primitives';
import { GroupBound } from './group-bound.ts';
import { workloadOf } from './workload.ts';

/** The bound of some groups as one. They must have work. */
export function pooledBound(
  shop: IndexedShop,
  groups: readonly number[],
  windows: Windows,
  shouldStop?: () => boolean,
): GroupBound {
  const isPooled = new Uint8Array(shop.groupCount);
  for (const group of groups) isPooled[group] = 1;
  const operations = shop.group.map((_, op) => op).filter((op) => isPooled[shop.group[op]] && shop.duration[op] > 0);
  const machines = sum(groups.map((group) => machinesIn(shop, group)));
  return new GroupBound(workloadOf(shop, operations, windows), machines, shouldStop);
}

/** The shop with a group for each of the `parts`, which between them hold each group once. Operations keep their numbers. */
export function pooledShop(shop: IndexedShop, parts: readonly number[][]): IndexedShop {
  const partOf = new Int32Array(shop.groupCount);
  const renumbered = new Int32Array(shop.machineCount);
  const firstMachine = new Int32Array(parts.length + 1);
  let machines = 0;
  parts.forEach((groups, part) => {
    for (const group of groups) {
      partOf[group] = part;
      for (const i of range(machinesIn(shop, group))) renumbered[shop.firstMachine[group] + i] = machines++;
    }
    firstMachine[part + 1] = machines;
  });
  return {
    ...shop,
    groupCount: parts.length,
    firstMachine,
    group: shop.group.map((group) => partOf[group]),
    machine: shop.machine.map((machine) => (machine === ANY_MACHINE ? machine : renumbered[machine])),
  };
}
