import type { Allocator } from '@shopcrew/core-model/indexed';
import { IndexedHeap } from '@shopcrew/primitives';
import type { Bounds } from './bounds.ts';

/**
 * Gives each next worker to the group under most pressure that can take one, until nobody fits anywhere. The search
 * only moves workers who are placed, so it must start from such an allocation. `staffing` is the allocator's own, and
 * is updated with it.
 */
export function placeIdleWorkers(bounds: Bounds, allocator: Allocator, staffing: number[]): void {
  const wanting = new IndexedHeap(bounds.length);
  const offer = (group: number): void => {
    const bound = bounds[group];
    if (bound && staffing[group] < bound.machines) wanting.set(group, -bound.pressure(staffing[group]));
  };
  bounds.forEach((_, group) => offer(group));
  while (wanting.size > 0) {
    const group = wanting.pop();
    if (!allocator.add(group)) continue;
    staffing[group]++;
    offer(group);
  }
}
