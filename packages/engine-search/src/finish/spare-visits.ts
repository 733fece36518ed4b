// A visit is someone's work in one group, between work in others. A change of group is spared only if all of a visit goes to
// someone else: one who is idle then, or one who gives their own work of that time in exchange.
import { FLOATING } from '@shopcrew/core-model/indexed';
import {
  type Booking,
  LAST,
  type Pin,
  piecesOf,
  type Placement,
  type Repair,
  type Schedule,
  type Wish,
} from '@shopcrew/engine-core';
import type { Budget } from '@shopcrew/primitives';
import { settleInPlace, takePlace } from './places.ts';

interface Visit {
  person: number;
  group: number;
  from: number;
  to: number;
  ops: Set<number>;
}

/** Of the person's work that overlaps these times. */
function visitsOf(schedule: Schedule, person: number, since = 0, until = Infinity): Visit[] {
  const line = schedule.people[person];
  const visits: Visit[] = [];
  for (let at = line.firstAfter(since); at < line.count && line.from[at] < until; at++) {
    const group = schedule.groupOf(line.op[at]);
    if (group !== visits.at(-1)?.group) visits.push({ person, group, from: line.from[at], to: 0, ops: new Set() });
    const visit = visits[visits.length - 1];
    visit.to = line.to[at];
    visit.ops.add(line.op[at]);
  }
  return visits;
}

/** The same pieces, with `other` in the person's place. */
function handedTo(other: number, person: number, { changeover, run }: Placement): Wish {
  const pinsOf = (last: Booking | undefined): Pin[] =>
    piecesOf(last).map((piece) => ({ person: piece.person === person ? other : piece.person, from: piece.from }));
  return { notBefore: 0, setters: pinsOf(changeover), runners: pinsOf(run) };
}

/** Each of the two ways returns whether the schedule is sound after it, with nothing ending later. */
function handOver(repair: Repair, { person, ops }: Visit, other: number): boolean {
  return [...ops].every((op) => {
    const placed = repair.schedule.at(op);
    const placement = repair.finder.find(op, placed.mode, handedTo(other, person, placed), LAST, other);
    return placement !== undefined && placement.nextReady <= placed.nextReady && takePlace(repair, op, placement);
  });
}

function exchange(repair: Repair, visit: Visit, other: number): boolean {
  const { schedule } = repair;
  const { roster, problem } = schedule;
  const theirs = visitsOf(schedule, other, visit.from, visit.to);
  if (theirs.length !== 1 || theirs[0].group === visit.group) return false;
  if (!problem.people[visit.person].skills.includes(theirs[0].group)) return false;
  for (const [{ person, group, from, to, ops }, taker] of [
    [visit, other],
    [theirs[0], visit.person],
  ] as const) {
    for (const op of ops) {
      const kept = schedule.keptAt(op);
      if (kept) repair.move(op, repair.rankOf(op), { wish: handedTo(taker, person, kept) });
    }
    if (roster.allocation[taker] === FLOATING || !roster.hasStations) continue;
    repair.station(taker, roster.periodAt(taker, from), roster.periodAt(taker, to - 1) + 1, group);
  }
  return settleInPlace(repair);
}

function spareVisit(repair: Repair, visit: Visit, budget: Budget): boolean {
  const { schedule } = repair;
  const { problem, costs } = schedule;
  const { missedLocks, lockStrain, displacement } = costs;
  const sparesBy = (way: typeof exchange, other: number): boolean => {
    budget.spent++;
    const isSound = way(repair, visit, other);
    const keepsLocks = costs.missedLocks <= missedLocks && costs.lockStrain <= lockStrain;
    const isSpared = isSound && keepsLocks && costs.displacement < displacement;
    if (isSpared) repair.keep();
    else repair.takeBack();
    return isSpared;
  };
  return problem.people.some(
    ({ skills, availability }, person) =>
      person !== visit.person &&
      skills.includes(visit.group) &&
      availability.from(visit.from) < visit.to &&
      (sparesBy(handOver, person) || sparesBy(exchange, person)),
  );
}

/** Gives each of the person's visits to someone else, where that lowers the displacement. */
export function spareVisits(repair: Repair, person: number, budget: Budget): boolean {
  const { schedule } = repair;
  const visits = schedule.roster.hasMoves ? visitsOf(schedule, person) : [];
  const isAmiss = ({ group }: Visit): boolean =>
    visits.length > 1 || (schedule.problem.people[person].reluctance?.get(group) ?? 0) > 0;
  return visits.filter((visit) => isAmiss(visit) && budget.allows() && spareVisit(repair, visit, budget)).length > 0;
}
