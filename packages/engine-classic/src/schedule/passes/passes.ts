// Backward-forward passes (after Li and Willis, 1992). The simulation runs on the mirrored shop, taking first what
// finished last, and then forward, taking first what the backward run had to start soonest. Each direction so learns
// the queues that lie ahead of an operation. Noise moves the search off plateaus, and blending in the true slack now and
// then keeps a job that was run early by chance from staying early for ever.
import { emptySchedule, routeWindows, type IndexedSchedule } from '@shopcrew/core-model/indexed';
import type { Budget, Random } from '@shopcrew/primitives';
import { Simulation } from '@shopcrew/virtual-factory';
import { Justifier } from '../justify/justifier.ts';
import { mirrorSchedule, mirrorShop } from '../mirror.ts';
import { leftShift } from '../sequence.ts';
import type { StaffedShop } from '../staffed-shop.ts';
import { PASSES } from '../tuning.ts';

/** Returns a function that simulates the shop in the order that a schedule of its mirror suggests. */
function follower(
  { shop, allocation, freeAt }: StaffedShop,
  random: Random,
): (mirrored: IndexedSchedule, noise: number, blend: number) => IndexedSchedule {
  const simulation = new Simulation(shop, allocation, freeAt);
  const slack = routeWindows(shop).latestFinish;
  const priority = new Float64Array(shop.operationCount);
  const out = emptySchedule(shop);
  return (mirrored, noise, blend) => {
    for (let op = 0; op < priority.length; op++) {
      const latestStart = -mirrored.start[priority.length - 1 - op] - shop.duration[op];
      priority[op] = latestStart + blend * (slack[op] - latestStart) + noise * random.fraction();
    }
    return simulation.run(priority, out);
  };
}

/** Returns the best schedule of its own, which may be worse than `from`. */
export function backwardForward(
  staffed: StaffedShop,
  from: IndexedSchedule,
  budget: Budget,
  random: Random,
): IndexedSchedule {
  const mirror = mirrorShop(staffed);
  const forward = follower(staffed, random);
  const backward = follower(mirror, random);
  let best = emptySchedule(staffed.shop);
  let bestRun = Infinity;
  let latest = from;
  do {
    const noise = staffed.meanDuration * random.fraction() ** 2;
    const blend = random.fraction() < PASSES.blendChance ? random.fraction() ** 2 : 0;
    const mirrored = backward(latest, noise, blend);
    latest = forward(mirrored, noise, blend);
    budget.spent += 2.5 * latest.start.length;
    // Justifying costs more than both runs, so only those near the best get it.
    const run = Math.min(latest.lmax, mirrored.lmax);
    if (run > bestRun + PASSES.nearBest * staffed.meanDuration * random.fraction()) continue;
    bestRun = Math.min(bestRun, run);
    const better = latest.lmax === run ? latest : leftShift(staffed, mirrorSchedule(mirror, mirrored));
    const justifier = new Justifier(staffed, better, budget);
    if (justifier.justify() <= best.lmax) best = justifier.schedule();
  } while (budget.allows(best.lmax));
  return best;
}
