// What a plan really uses of a move. A move is advised only if its plan uses all of it.
import type { Plan, Shop, ShopChange } from '@shopcrew/core-model';
import { ShopHours } from '@shopcrew/core-model/time';
import { workDone } from '@shopcrew/plan-analysis';
import { type Interval, largest, lengthOf } from '@shopcrew/primitives';
import { OVERTIME } from '../tuning.ts';
import { type Candidate, partsOf } from './candidate.ts';
import { type Overtime, overtimeIn, overtimeSpan } from './overtime-span.ts';

export interface UsedPart {
  part: Candidate;
  /** Whether only idle hours at the end of some overtime were left out. */
  isWhole: boolean;
}

/** For those who work in it, and up to the hour in which the last of them stops. */
function usedOvertime(shop: Shop, overtime: Overtime, spansOf: (name: string) => Interval[]): Overtime[] {
  const { clock } = new ShopHours(shop);
  const [from, to] = overtimeSpan(overtime);
  const start = clock?.toWorking(from) ?? 0;
  const end = start + to - from;
  const workers = overtime.workers.filter(
    (name) => lengthOf(spansOf(name), [start, end]) >= OVERTIME.leastUse * (to - from),
  );
  if (workers.length === 0) return [];
  const stops = largest(workers.flatMap(spansOf).flatMap(([begins, ends]) => (begins < end ? [ends] : [])));
  const worked = 60 * Math.ceil((stops - start) / 60);
  // Hours before a shift must reach up to it.
  return [overtimeIn([from, to - from > OVERTIME.added ? Math.min(to, from + worked) : to], workers)];
}

/** `shop` is the changed one. */
export function usedPart(candidate: Candidate, shop: Shop, plan: Plan): UsedPart {
  const work = workDone(shop, plan);
  const spansOf = (name: string): Interval[] => work.get(name)?.map(({ span }) => span) ?? [];
  const groupsOf = (name: string): string[] => [...new Set(work.get(name)?.map(({ machineGroup }) => machineGroup))];

  function used(change: ShopChange): ShopChange[] {
    if (change.kind === 'overtime') return usedOvertime(shop, change, spansOf);
    const works = (name: string): boolean =>
      change.kind === 'train' ? groupsOf(name).includes(change.machineGroup) : work.has(name);
    return [...candidate.seats.keys()].every(works) ? [change] : [];
  }

  const changes = candidate.changes.flatMap(used);
  const isLost = changes.length === 0 && candidate.changes.length > 0;
  const float = isLost ? [] : candidate.float.filter((name) => groupsOf(name).length > 1);
  const seats = new Map(isLost ? [] : candidate.seats);
  for (const name of seats.keys()) {
    if (candidate.float.includes(name) && !float.includes(name)) seats.set(name, groupsOf(name).at(0) ?? null);
  }
  const part = { changes, float, seats };
  return { part, isWhole: partsOf(part).length === partsOf(candidate).length };
}
