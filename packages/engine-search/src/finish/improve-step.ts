import { areAlike, isLast, NO_MACHINE, type Placement, type Repair } from '@shopcrew/engine-core';
import type { Budget } from '@shopcrew/primitives';
import { placesFor, takePlace } from './places.ts';

function takeIfBetter(repair: Repair, op: number, placement: Placement): boolean {
  const { schedule } = repair;
  const { problem, costs } = schedule;
  const placed = schedule.at(op);
  if (areAlike(placed, placement) || (isLast(problem, op) && placement.nextReady > placed.nextReady)) return false;
  const before = { ...costs };
  const isSound = takePlace(repair, op, placement);
  let ends = 0;
  for (const each of isSound ? schedule.changed : []) ends += schedule.at(each).end - (schedule.keptAt(each)?.end ?? 0);
  const changes = [
    costs.missedLocks - before.missedLocks,
    costs.lockStrain - before.lockStrain,
    costs.displacement - before.displacement,
    ends + costs.disorder - before.disorder,
    placement.start - placed.start,
  ];
  const isBetter = isSound && (changes.find((change) => change !== 0) ?? 0) < 0;
  if (isBetter) repair.keep();
  else repair.takeBack();
  return isBetter;
}

/** Gives it a place that displaces fewer people or, failing that, ends sooner by more than it adds in changeovers and handovers. */
export function improveStep(repair: Repair, op: number, budget: Budget): boolean {
  const { problem, roster } = repair.schedule;
  const { machine, run } = repair.schedule.at(op);
  const hasFavourites =
    machine !== NO_MACHINE && problem.machines[machine].operators.some(({ reluctance }) => reluctance > 0);
  let hasGained = false;
  for (const placement of placesFor(
    repair,
    op,
    roster.hasMoves || hasFavourites || run?.before !== undefined,
    budget,
  )) {
    if (takeIfBetter(repair, op, placement)) hasGained = true;
  }
  return hasGained;
}
