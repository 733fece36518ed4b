// Floaters often wander only because the search lets them. This plans again with each of them confined: to the group in
// which they work most, and to those that have nobody of their own.
import type { IndexedSchedule } from '@shopcrew/core-model/indexed';
import { type Budget, type Random, range } from '@shopcrew/primitives';
import { improve } from '../improve.ts';
import { careForOtherJobs } from '../other-jobs/other-jobs.ts';
import { type StaffedShop, staffedShop } from '../staffed-shop.ts';

function confinedShop({ shop, allocation, freeAt }: StaffedShop, { worker }: IndexedSchedule): StaffedShop {
  const work = range(allocation.group.length).map(() => new Map<number, number>());
  shop.duration.forEach((duration, op) => {
    if (duration > 0) work[worker[op]].set(shop.group[op], (work[worker[op]].get(shop.group[op]) ?? 0) + duration);
  });
  const floatsIn = work.map((own, each) =>
    allocation.group[each] < 0
      ? [...own]
          .sort((a, b) => b[1] - a[1])
          .slice(0, 1)
          .map(([group]) => group)
      : [],
  );
  const served = new Set([...allocation.group, ...floatsIn.flat()]);
  work.forEach((own, each) => {
    for (const group of own.keys()) if (!served.has(group)) floatsIn[each].push(group);
    for (const group of floatsIn[each].sort((a, b) => a - b)) served.add(group);
  });
  return staffedShop(shop, { ...allocation, floatsIn }, freeAt);
}

/** A schedule of the confined floaters whose Lmax is no worse, if a short search finds one. */
export function confineFloaters(
  staffed: StaffedShop,
  from: IndexedSchedule,
  budget: Budget,
  random: Random,
): IndexedSchedule | undefined {
  const confined = confinedShop(staffed, from);
  let best: IndexedSchedule | undefined;
  for (const method of ['passes', 'shake'] as const) {
    const next = budget.lend(
      budget.total / 3,
      (part) => improve(confined, best ?? from, { method }, part, random),
      from.lmax,
    );
    if (next.lmax <= from.lmax) return careForOtherJobs(confined, next, budget, random);
    best = next;
  }
  return undefined;
}
