// The choice of machine. One that some operation names is a pool of its own, and the rest of its group are one pool.
import { ANY_MACHINE, type IndexedShop, machinesIn } from '@shopcrew/core-model/indexed';
import { range } from '@shopcrew/primitives';
import { ALWAYS } from '../solver/literal.ts';
import type { Model, Task } from './model.ts';
import { type Alternative, inOneOf, type Pool } from './pools.ts';

export interface MachinePool extends Pool {
  machines: number[];
}

/** An operation, or a running step, that needs a machine. */
export interface Work {
  task: Task;
  group: number;
  /** Or `ANY_MACHINE`. */
  machine: number;
}

/** Returns each work's alternatives. */
export function chooseMachines(model: Model, shop: IndexedShop, works: readonly Work[]): Alternative<MachinePool>[][] {
  const named = new Set(works.map(({ machine }) => machine));
  const poolsOf = range(shop.groupCount).map((group) => {
    const all = range(machinesIn(shop, group)).map((i) => shop.firstMachine[group] + i);
    return [...all.filter((each) => named.has(each)).map((each) => [each]), all.filter((each) => !named.has(each))]
      .filter((machines) => machines.length > 0)
      .map((machines): MachinePool => ({ machines, capacity: model.constant(machines.length), uses: [] }));
  });
  const alternatives = works.map(({ task, group, machine }) =>
    inOneOf(
      model,
      task,
      poolsOf[group].filter(({ machines }) => machine === ANY_MACHINE || machines[0] === machine),
    ),
  );
  poolsOf.forEach((pools, group) => {
    for (const { capacity, uses } of pools) model.share(capacity, uses);
    // This follows from the pools, but can be seen before any machine is chosen.
    if (pools.some(({ uses }) => uses.some(({ presence }) => presence !== ALWAYS))) {
      const uses = works.filter((work) => work.group === group).map(({ task }) => ({ task, presence: ALWAYS }));
      model.share(model.constant(machinesIn(shop, group)), uses);
    }
  });
  return alternatives;
}
