import type { IndexedShop } from '@shopcrew/core-model/indexed';
import { type Allowed, type CompiledProblem, NO_MACHINE } from '@shopcrew/engine-core';
import { sum } from '@shopcrew/primitives';

const pairsAmong = (counts: Int32Array): number => sum(Array.from(counts, (count) => (count * (count - 1)) / 2));

/** At most how many pairs of operations compete, and so get flags for their order. A model's size and cost grow with this. */
export function pairsIn(shop: IndexedShop, hasFloaters: boolean): number {
  const counts = new Int32Array(shop.groupCount);
  shop.duration.forEach((duration, op) => {
    if (duration > 0) counts[hasFloaters ? 0 : shop.group[op]]++;
  });
  return pairsAmong(counts);
}

/** The same for any shop, where an operation counts in each group that may take it. */
export function pairsInProblem(problem: CompiledProblem, { floats }: Allowed): number {
  const hasFloaters = floats.includes(1);
  const counts = new Int32Array(problem.shop.machineGroups.length);
  for (const modes of problem.modes) {
    const machines = modes.map(({ machine }) => machine).filter((machine) => machine !== NO_MACHINE);
    for (const group of new Set(machines.map((machine) => (hasFloaters ? 0 : problem.machines[machine].group)))) {
      counts[group]++;
    }
  }
  return pairsAmong(counts);
}
