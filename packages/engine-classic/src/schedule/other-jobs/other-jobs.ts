// With Lmax settled, cares for the other jobs: less lateness in all, and then fewer of them late.
// Each job gets a deadline, its due date if it is on time and otherwise what Lmax allows. A schedule that meets them all
// is as good as the last, so the search for Lmax can be used again, with one deadline tightened at a time.
import { completionOf, type IndexedSchedule } from '@shopcrew/core-model/indexed';
import { type Budget, type Random, range, sum } from '@shopcrew/primitives';
import { Justifier } from '../justify/justifier.ts';
import { leftShift } from '../sequence.ts';
import { shakeAndJustify } from '../shake/shake.ts';
import type { StaffedShop } from '../staffed-shop.ts';
import { OTHER_JOBS } from '../tuning.ts';

function latenessOf({ shop }: StaffedShop, schedule: IndexedSchedule): Float64Array {
  return shop.due.map((due, job) => completionOf(shop, schedule, job) - due);
}

function isBetter(first: Float64Array, second: Float64Array): boolean {
  const [a, b] = [first, second].map((lateness) => lateness.filter((value) => value > 0));
  return sum(a) < sum(b) || (sum(a) === sum(b) && a.length < b.length);
}

/** The shop in which Lmax ≤ 0 means that each job is at most its `allowance` late. */
function withAllowance(staffed: StaffedShop, allowance: Float64Array): StaffedShop {
  return { ...staffed, shop: { ...staffed.shop, due: staffed.shop.due.map((due, job) => due + allowance[job]) } };
}

/** Shifts all work as late as it may go, then gives the late jobs, least late first, the pick of the gaps. */
function regroup(staffed: StaffedShop, from: IndexedSchedule, lateJobs: number[], budget: Budget): IndexedSchedule {
  const justifier = new Justifier(staffed, from, budget);
  justifier.bringForward(lateJobs, justifier.pass('backward'));
  justifier.pass('forward');
  return justifier.schedule();
}

/** Returns a schedule that is no worse in Lmax or in its total tardiness, and in which nothing waits without cause. */
export function careForOtherJobs(
  staffed: StaffedShop,
  from: IndexedSchedule,
  budget: Budget,
  random: Random,
): IndexedSchedule {
  const justifier = new Justifier(staffed, from, budget);
  from.start.forEach((start, op) => {
    justifier.reach[op] = -start;
  });
  justifier.pass('forward');
  let best = justifier.schedule();
  let lateness = latenessOf(staffed, best);

  for (
    let round = 0, failures = 0;
    best.lmax > 0 && failures < OTHER_JOBS.patience && budget.allows();
    round++, failures++
  ) {
    const { lmax } = best;
    const known = lateness;
    const lateJobs = range(known.length)
      .filter((job) => known[job] > 0)
      .sort((a, b) => known[a] - known[b]);
    // Letting the late jobs slip makes most room, but may add to the total, so every other round holds them.
    const allowance = known.map((value) => (value <= 0 ? 0 : round % 2 === 0 ? lmax : value));
    const job = lateJobs[Math.floor(lateJobs.length * random.fraction() ** 2)];
    const tightens = failures >= OTHER_JOBS.tightensAfter && round % OTHER_JOBS.regroupOneIn !== 0;
    if (tightens) allowance[job] = round % 2 === 0 ? 0 : Math.floor(known[job] * random.fraction());
    const relaxed = withAllowance(staffed, allowance);
    const tried = tightens
      ? budget.lend(
          OTHER_JOBS.effortPerOperation * best.start.length,
          (part) => shakeAndJustify(relaxed, best, part, random),
          0,
        )
      : regroup(relaxed, best, lateJobs, budget);
    const candidate = leftShift(staffed, tried);
    if (candidate.lmax > lmax || !isBetter(latenessOf(staffed, candidate), known)) continue;
    best = candidate;
    lateness = latenessOf(staffed, candidate);
    failures = 0;
  }
  return best;
}
