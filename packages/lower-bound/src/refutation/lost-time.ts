import type { IndexedShop, Windows } from '@shopcrew/core-model/indexed';
import { type Budget, smallest, sum } from '@shopcrew/primitives';
import { LOST_TIME } from '../tuning.ts';
import { operationsBy } from '../workload.ts';
import { type SharedWork, StartUp } from './start-up.ts';

function losesTooMuch(
  shop: IndexedShop,
  shared: Omit<SharedWork, 'origin'>,
  lateness: number,
  budget: Budget,
): boolean {
  const { operations, workers } = shared;
  const of = (values: Float64Array): Float64Array => Float64Array.from(operations, (op) => values[op]);
  const work = sum(of(shop.duration));
  const meanDuration = work / operations.length;
  const end = lateness - smallest(of(shared.tails));
  const heads = of(shared.heads).sort();
  const [origin] = heads;
  const room = workers * (end - origin);
  const limit = room - work;
  const headAt = (i: number): number => heads[Math.min(heads.length - 1, i)];
  budget.spent += operations.length / 2;
  // No figure below is larger than the room and the work together.
  if (!Number.isSafeInteger(Math.abs(room) + work)) return false;
  const isNearLimit = (idle: number): boolean => idle + LOST_TIME.nearLimit * workers * meanDuration >= limit;
  if (!isNearLimit(workers * (headAt(LOST_TIME.itemsPerWorker * workers) - origin))) return false;

  const startUpTo = (horizon: number, part: Budget): StartUp =>
    new StartUp(shop, { ...shared, origin }, Math.min(end, horizon), part);
  const rough = startUpTo(headAt(LOST_TIME.mostItems) + 1, budget);
  return (
    isNearLimit(rough.idleTime()) &&
    LOST_TIME.reaches.some((reach) =>
      budget.lend((budget.total - budget.spent) / LOST_TIME.budgetParts, (part) =>
        startUpTo(rough.worstMoment + Math.ceil(reach * meanDuration), part).exceeds(limit),
      ),
    )
  );
}

/** True only if some group or machine loses so much time at its start or its end that `lateness` cannot be reached. */
export function losesTooMuchTime(
  shop: IndexedShop,
  staffing: readonly number[],
  windows: Windows,
  lateness: number,
  budget: Budget,
): boolean {
  const heads = windows.earliestStart;
  const tails = windows.latestFinish.map((time) => 0 - time);
  const candidates = [
    ...operationsBy(shop, 'group').map((operations, group) => ({ operations, workers: staffing[group] })),
    ...operationsBy(shop, 'machine').map((operations) => ({ operations, workers: 1 })),
  ];
  const ways = [
    { heads: tails, tails: heads, step: -1 },
    { heads, tails, step: 1 },
  ] as const;
  return candidates.some(
    (candidate) =>
      candidate.operations.length > 1 &&
      ways.some((way) => budget.allows() && losesTooMuch(shop, { ...candidate, ...way }, lateness, budget)),
  );
}
