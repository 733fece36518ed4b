import { routeEnds, type Shop } from '@shopcrew/core-model';
import type { Engine } from '@shopcrew/engine-core';
import { range } from '@shopcrew/primitives';
import { refusedKeys } from './accepts.ts';
import { allocateClassic } from './allocation/least-allocation.ts';
import { prepareShop, requireExact } from './allocation/prepared-shop.ts';
import type { Allies } from './stages/search.ts';
import { solve } from './stages/solve.ts';

function groupBounds(shop: Shop): (number[] | null)[] {
  const prepared = prepareShop(shop);
  const rows = prepared.bounds.map((bound) => bound && range(bound.machines).map((i) => bound.exact(i + 1)));
  requireExact(prepared);
  return rows;
}

export function classicEngine(allies: Allies): Engine {
  return {
    refuses: refusedKeys,
    solve: (shop, run) => solve(shop, { ...run, ...allies }),
    allocate: allocateClassic,
    groupBounds,
    soonestCompletions: routeEnds,
    closing: { warmUp: 0.04, each: 3e-6 },
    checking: { warmUp: 0.04, each: 3e-6 },
    rowCost: 1,
  };
}
