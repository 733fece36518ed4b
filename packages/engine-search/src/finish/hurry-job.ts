import { lastOf, type Placement, type Repair } from '@shopcrew/engine-core';
import { type Budget, range } from '@shopcrew/primitives';
import { placesFor, takePlace } from './places.ts';

/** A place that cannot be mended is passed over, and the job is begun again. That happens at most so often. */
const MOST_RETRIES = 8;

const keyOf = (op: number, { machine, start }: Placement): string => `${op} ${machine} ${start}`;

/** Returns whether all that it did could be mended. If not, it adds to the places that are `barred`. */
function hurrySteps(repair: Repair, steps: number[], barred: Set<string>, budget: Budget): boolean {
  const { schedule } = repair;
  for (const op of steps) {
    const { start, run, nextReady } = schedule.at(op);
    if (schedule.problem.isRunning[op] || (!run && start === schedule.readyAt(op))) continue;
    const soonest = [...placesFor(repair, op, true, budget)]
      .filter((place) => place.nextReady < nextReady && !barred.has(keyOf(op, place)))
      .sort((a, b) => a.end - b.end)
      .at(0);
    if (!soonest || takePlace(repair, op, soonest)) continue;
    barred.add(keyOf(op, soonest));
    return false;
  }
  return true;
}

/** Each step of a late job takes its soonest place, whoever must be fetched for it. That is kept only if the job gains. */
export function hurryJob(repair: Repair, job: number, budget: Budget): boolean {
  const { schedule } = repair;
  const { problem, costs } = schedule;
  const first = problem.firstOperation[job];
  const last = lastOf(problem, job);
  const completion = schedule.at(last).nextReady;
  if (problem.weight[job] === 0 || completion <= problem.due[job]) return false;
  const { missedLocks, lockStrain } = costs;
  const steps = range(last + 1 - first).map((step) => first + step);
  const barred = new Set<string>();
  while (!hurrySteps(repair, steps, barred, budget)) {
    repair.takeBack();
    if (barred.size > MOST_RETRIES) return false;
  }
  const keepsLocks = costs.missedLocks <= missedLocks && costs.lockStrain <= lockStrain;
  const hasGained = keepsLocks && schedule.at(last).nextReady < completion;
  if (hasGained) repair.keep();
  else repair.takeBack();
  return hasGained;
}
