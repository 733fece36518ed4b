import type { Shop } from '@shopcrew/core-model';
import { FloorBounds } from '@shopcrew/engine-bounds';
import { attendedOf, compileFloor, NO_MACHINE, unattendedOf } from '@shopcrew/engine-core';
import { Budget } from '@shopcrew/primitives';
import { staffFloor } from './start/first-plan.ts';

/** By group of a real shop: its bound with at most 1, 2, … people at work at once. Null if no work can go there. */
export function floorGroupBounds(shop: Shop): (number[] | null)[] {
  const floor = compileFloor(shop);
  const hasWork = new Uint8Array(floor.groupCount);
  floor.ways.forEach((ways, op) => {
    for (const way of ways) {
      const length = attendedOf(floor, op, way) + unattendedOf(floor, op, way);
      if (way.machine !== NO_MACHINE && length > 0) hasWork[floor.machines[way.machine].group] = 1;
    }
  });
  if (!hasWork.includes(1)) return shop.machineGroups.map(() => null);
  const allowed = { floats: new Uint8Array(floor.people.length) };
  const rows = new FloorBounds(floor, allowed, Infinity, new Budget(Infinity)).byWorkers();
  // Some work has nobody to do it, and this says which.
  if (rows.some((row) => row.includes(Infinity))) staffFloor(floor, { float: 'all' });
  return rows.map((row, group) => (hasWork[group] ? row : null));
}
