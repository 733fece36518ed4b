import { routeBound } from '@shopcrew/core-model/indexed';
import type { RunControl } from '@shopcrew/task-runner';
import { VirtualFactory } from '@shopcrew/virtual-factory';
import type { Allocated } from '../allocation/allocate.ts';
import type { AllocationBound } from '../allocation/least-allocation.ts';

/** One simulation of the allocation, and the bounds that need no search. */
export interface FirstPlan extends Omit<Allocated, 'bound'>, AllocationBound {
  factory: VirtualFactory;
  lowerBound: number;
}

export function firstPlan({ bound, ...allocated }: Allocated, control: RunControl): FirstPlan {
  const { indexed } = allocated.prepared;
  const factory = new VirtualFactory(indexed, allocated.allocation);
  const { preemptiveBound, bottleneck } = bound(factory.best.lmax, () => control.boundMustStop());
  const lowerBound = Math.max(bottleneck?.bound ?? -Infinity, routeBound(indexed));
  return { ...allocated, factory, lowerBound, preemptiveBound, bottleneck };
}
