// The other places that an operation could take, with all other work where it is.
import {
  firstPieceOf,
  LAST,
  type Mode,
  NO_MACHINE,
  NO_WISH,
  NOBODY,
  type Placement,
  type Repair,
  type Schedule,
  wishFor,
} from '@shopcrew/engine-core';
import type { Budget } from '@shopcrew/primitives';

/** The most people who are tried in a mode, and how often a run that is handed over is put off. */
const MOST = { people: 8, putOff: 2 };
/** In a shop of more operations, no gap is tried that lies further back on the operation's machine than so many bookings. */
const LARGE = { operations: 5000, back: 8 };

function isThereFor({ problem }: Schedule, person: number, from: number, to: number): boolean {
  return problem.people[person].availability.from(from) < to;
}

function peopleFor(schedule: Schedule, op: number, mode: Mode): number[] {
  const ready = schedule.readyAt(op);
  const { end } = schedule.at(op);
  return schedule.roster
    .operatorsOf(mode)
    .flatMap(({ person }) => (isThereFor(schedule, person, ready, end) ? person : []))
    .slice(0, MOST.people);
}

/** The earliest place in each mode. If it `mattersWho`, also those with each other person, and those that spare a handover. */
export function* placesFor(repair: Repair, op: number, mattersWho: boolean, budget: Budget): Generator<Placement> {
  const { schedule, finder } = repair;
  const { run, hold, end, machine, mode: own } = schedule.at(op);
  const looksAllTheWay = machine === NO_MACHINE || schedule.problem.operationCount <= LARGE.operations;
  const back = looksAllTheWay ? 0 : schedule.machines[machine].firstAfter(hold) - LARGE.back;
  const since = back > 0 ? schedule.machines[machine].from[back] : 0;
  const usual = run ? firstPieceOf(run).person : NOBODY;
  const find = (mode: number, wish = NO_WISH): Placement | undefined => {
    budget.spent++;
    finder.labour.until = end;
    const placement = finder.find(op, mode, wish, LAST, usual, since);
    finder.labour.until = Infinity;
    return placement && placement.start <= end ? placement : undefined;
  };
  for (const [position, mode] of schedule.problem.modes[op].entries()) {
    const earliest = find(position);
    if (earliest) yield earliest;
    if (!mattersWho || !earliest?.run || (position !== own && earliest.end > end)) continue;
    for (const person of peopleFor(schedule, op, mode)) {
      let placement = find(position, wishFor(person, person));
      for (let times = 0; placement; times++) {
        yield placement;
        if (!placement.run?.before || times === MOST.putOff) break;
        placement = find(position, wishFor(person, person, firstPieceOf(placement.run).to));
      }
    }
  }
}

/** Mends the changes that have been asked for. If any operation would end later by that, they must be taken back. */
export function settleInPlace(repair: Repair): boolean {
  return repair.settle({
    pulls: 0,
    keepsTurn: true,
    allows: (op, { nextReady }) => nextReady <= (repair.schedule.keptAt(op)?.nextReady ?? 0),
  });
}

export function takePlace(repair: Repair, op: number, placement: Placement): boolean {
  repair.replace(op, placement);
  return settleInPlace(repair);
}
