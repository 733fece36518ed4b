import type { Shop } from '@shopcrew/core-model';
import { soonestCompletions } from '@shopcrew/engine-bounds';
import { compileProblem, type Engine, lateAtSoonest, type ProblemProver, withSetAside } from '@shopcrew/engine-core';
import { boundsByGroup } from './group-bounds.ts';
import { allocateByBound } from './least-bound.ts';
import { solve } from './stages/solve.ts';

function soonestIn(shop: Shop): Float64Array {
  return soonestCompletions(compileProblem(shop));
}

export function searchEngine(prover: ProblemProver): Engine {
  return {
    refuses: (_, options) => (options?.method === 'thesis' ? ['method'] : []),
    solve: (shop, run) => solve(shop, { ...run, prover }),
    allocate: (shop) =>
      withSetAside(shop, allocateByBound(shop), lateAtSoonest(shop, soonestIn(shop)), allocateByBound),
    groupBounds: boundsByGroup,
    soonestCompletions: soonestIn,
    closing: { warmUp: 0.4, each: 35e-6 },
    checking: { warmUp: 0.12, each: 12e-6 },
    rowCost: 2.7,
  };
}
