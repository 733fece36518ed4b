// A visit is someone's work in one group, between work in others. It spares a change of group only if all of it goes to someone else.
import { type Booking, LAST, type Pin, piecesOf, type Repair, type Schedule } from '@shopcrew/engine-core';
import type { Budget } from '@shopcrew/primitives';
import { takePlace } from './places.ts';

function visitsOf(schedule: Schedule, person: number): Set<number>[] {
  const { op, count } = schedule.people[person];
  const visits: Set<number>[] = [];
  for (let at = 0; at < count; at++) {
    if (at === 0 || schedule.groupOf(op[at]) !== schedule.groupOf(op[at - 1])) visits.push(new Set());
    visits[visits.length - 1].add(op[at]);
  }
  return visits;
}

/** Returns whether `other` could take the person's pieces of the operation, and end it no later. */
function handTo(repair: Repair, op: number, person: number, other: number): boolean {
  const { mode, changeover, run, nextReady } = repair.schedule.at(op);
  const pinsOf = (last: Booking | undefined): Pin[] =>
    piecesOf(last).map((piece) => ({ person: piece.person === person ? other : piece.person, from: piece.from }));
  const wish = { notBefore: 0, setters: pinsOf(changeover), runners: pinsOf(run) };
  const placement = repair.finder.find(op, mode, wish, LAST, other);
  return placement !== undefined && placement.nextReady <= nextReady && takePlace(repair, op, placement);
}

function spareVisit(repair: Repair, person: number, visit: number[], budget: Budget): boolean {
  const { schedule } = repair;
  const { problem, roster, costs } = schedule;
  const { missedLocks, lockStrain, displacement } = costs;
  const mode = problem.modes[visit[0]][schedule.at(visit[0]).mode];
  return roster.operatorsOf(mode).some(({ person: other }) => {
    if (other === person) return false;
    const isHanded = visit.every((op) => {
      budget.spent++;
      return handTo(repair, op, person, other);
    });
    const keepsLocks = costs.missedLocks <= missedLocks && costs.lockStrain <= lockStrain;
    const isSpared = isHanded && keepsLocks && costs.displacement < displacement;
    if (isSpared) repair.keep();
    else repair.takeBack();
    return isSpared;
  });
}

/** Gives each of the person's visits to someone who is idle then, where that lowers the displacement. */
export function spareVisits(repair: Repair, person: number, budget: Budget): boolean {
  const visits = visitsOf(repair.schedule, person);
  if (visits.length < 2) return false;
  return visits.filter((visit) => budget.allows() && spareVisit(repair, person, [...visit], budget)).length > 0;
}
