import type { Shop } from '@shopcrew/core-model';
import { LmaxBounds } from '@shopcrew/engine-bounds';
import { attendedOf, compileProblem, NO_MACHINE, unattendedOf } from '@shopcrew/engine-core';
import { Budget } from '@shopcrew/primitives';
import { staffProblem } from './start/first-plan.ts';

/** By group of a real shop: its bound with at most 1, 2, … people at work at once. Null if no work can go there. */
export function boundsByGroup(shop: Shop): (number[] | null)[] {
  const problem = compileProblem(shop);
  const hasWork = new Uint8Array(problem.groupCount);
  problem.modes.forEach((modes, op) => {
    for (const mode of modes) {
      const length = attendedOf(problem, op, mode) + unattendedOf(problem, op, mode);
      if (mode.machine !== NO_MACHINE && length > 0) hasWork[problem.machines[mode.machine].group] = 1;
    }
  });
  if (!hasWork.includes(1)) return shop.machineGroups.map(() => null);
  const allowed = { floats: new Uint8Array(problem.people.length) };
  const rows = new LmaxBounds(problem, allowed, Infinity, new Budget(Infinity)).byWorkers();
  // Some work has nobody to do it, and this says which.
  if (rows.some((row) => row.includes(Infinity))) staffProblem(problem, { float: 'all' });
  return rows.map((row, group) => (hasWork[group] ? row : null));
}
