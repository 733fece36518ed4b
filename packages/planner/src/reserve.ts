// What a run keeps back of its time limit for the work after the search.
import { RESERVE } from '@shopcrew/engine-classic';
import { type Host, type Reserve, secondsAllowed } from '@shopcrew/task-runner';
import type { PlanOptions } from './options.ts';

/** The first operations cost more, since the code that handles them is not yet compiled. */
function secondsFor({ warmUp, each }: { warmUp: number; each: number }, operations: number): number {
  return warmUp * Math.min(1, operations / RESERVE.warmAfter) + each * operations;
}

export function reserveFor(kind: 'plain' | 'real', operations: number, options: PlanOptions, host: Host): Reserve {
  const limit = secondsAllowed(options, host.defaultSeconds);
  if (limit === Infinity) return { passes: 0, closing: 0, handover: 0 };
  const slowness = operations < RESERVE.measuresFrom ? 1 : (host.slowness?.() ?? 1);
  const { base, each, mostShare } = RESERVE.passes;
  return {
    passes: Math.min(mostShare * limit, slowness * (base + each * operations)),
    closing: slowness * secondsFor(RESERVE[kind].closing, operations),
    handover: slowness * secondsFor(RESERVE[kind].checking, operations) + (host.secondsAfter?.(operations) ?? 0),
  };
}
