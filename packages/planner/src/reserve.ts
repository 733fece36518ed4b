// What a run keeps back of its time limit for the work after the search.
import type { Engine, Pace, PlanOptions } from '@shopcrew/engine-core';
import { type Host, type Reserve, secondsAllowed } from '@shopcrew/task-runner';

/** The seconds that follow the search, on the machine of the benchmarks: so many to warm up, and so many for each operation. */
const RESERVE = {
  /** The operations after which the code is warm. */
  warmAfter: 10_000,
  /** With fewer operations it is not worth measuring the machine. */
  measuresFrom: 500,
  /** They get no more than this share of the limit. */
  passes: { base: 0.08, each: 4e-6, mostShare: 0.1 },
};

/** The first operations cost more, since the code that handles them is not yet compiled. */
function secondsFor({ warmUp, each }: Pace, operations: number): number {
  return warmUp * Math.min(1, operations / RESERVE.warmAfter) + each * operations;
}

export function reserveFor(engine: Engine, operations: number, options: PlanOptions, host: Host): Reserve {
  const limit = secondsAllowed(options, host.defaultSeconds);
  if (limit === Infinity) return { passes: 0, closing: 0, handover: 0 };
  const slowness = operations < RESERVE.measuresFrom ? 1 : (host.slowness?.() ?? 1);
  const { base, each, mostShare } = RESERVE.passes;
  return {
    passes: Math.min(mostShare * limit, slowness * (base + each * operations)),
    closing: slowness * secondsFor(engine.closing, operations),
    handover:
      slowness * secondsFor(engine.checking, operations) + (host.secondsAfter?.(operations, engine.rowCost) ?? 0),
  };
}
