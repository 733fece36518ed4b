// A walk over justified schedules. Each step gives a few operations a head start in one serial pass, and justifies the
// result. A worse schedule is kept now and then, as in annealing.
import type { IndexedSchedule } from '@shopcrew/core-model/indexed';
import type { Budget, Random } from '@shopcrew/primitives';
import { Justifier } from '../justify/justifier.ts';
import type { StaffedShop } from '../staffed-shop.ts';
import { SHAKE } from '../tuning.ts';

export function shakeAndJustify(
  staffed: StaffedShop,
  from: IndexedSchedule,
  budget: Budget,
  random: Random,
): IndexedSchedule {
  const { meanDuration } = staffed;
  const choosesWorkers = staffed.allocation.floatsIn && random.below(SHAKE.keepsWorkersOneIn) > 0;
  const justifier = new Justifier(staffed, from, budget, choosesWorkers);
  const { reach, workerPool } = justifier;
  const temperature = meanDuration * SHAKE.hottest * random.fraction() ** 2;
  const mostShaken = SHAKE.mostShaken.base + reach.length / SHAKE.mostShaken.oneIn;
  const { firstOperation, jobCount } = staffed.shop;
  const shake = (): void => {
    // Now and then a whole job gets the head start, which single operations would take many steps to add up to.
    const job = random.below(SHAKE.jobOneIn) === 0 ? random.below(jobCount) : -1;
    const lead = SHAKE.jobLead * meanDuration * random.fraction();
    for (let op = firstOperation[job]; job >= 0 && op < firstOperation[job + 1]; op++) reach[op] += lead;
    for (let left = 1 + random.below(mostShaken * random.fraction()); left > 0; left--) {
      reach[random.below(reach.length)] += SHAKE.operationLead * meanDuration * random.fraction();
    }
  };

  let lmax = justifier.justify();
  let bestLmax = lmax;
  const current = reach.slice();
  const best = reach.slice();
  const currentPools = workerPool.slice();
  const bestPools = workerPool.slice();
  while (budget.allows(bestLmax)) {
    const shakeFirst = random.below(2) === 0;
    reach.set(current);
    workerPool.set(currentPools);
    if (shakeFirst) shake();
    justifier.pass('backward');
    if (!shakeFirst) shake();
    const next = justifier.pass('forward');
    if (next > lmax - temperature * Math.log(1 - random.fraction())) continue;
    lmax = next;
    current.set(reach);
    currentPools.set(workerPool);
    if (lmax > bestLmax) continue;
    bestLmax = lmax;
    best.set(reach);
    bestPools.set(workerPool);
  }
  workerPool.set(bestPools);
  return justifier.schedule(best);
}
