// Looks for the place at which an operation starts soonest and ends no later, while all other work stays where it is. Each of
// its ways is tried in each gap of that machine. A changeover that follows, in the old place or the new, may only shrink.
import { attendedOf, endWithoutMachine, NO_MACHINE, NOBODY, unattendedOf } from '@shopcrew/engine-core';
import type { Gap } from '@shopcrew/primitives';
import type { Piece, Task } from './diaries.ts';
import type { Draft, Place } from './draft.ts';

/** An operation in one of its ways, to start from `ready` on and before `before`. */
interface Attempt {
  op: number;
  way: number;
  ready: number;
  before: number;
}

/** Its run, when neither its own pieces nor the changeover of `spared` stand in the way. */
function runOf({ floor, crews }: Draft, { op, way }: Attempt, deadline: number, spared: number | undefined): Task {
  const taken = floor.ways[op][way];
  return {
    op,
    isChangeover: false,
    machine: taken.machine,
    crew: crews.of(taken),
    work: attendedOf(floor, op, taken),
    deadline,
    ignores: (piece) => piece.op === op || (piece.isChangeover && piece.op === spared),
  };
}

function placeBetween(draft: Draft, attempt: Attempt, previous: number, next: number): Place | undefined {
  const { floor, lanes, diaries } = draft;
  const { op, way, ready, before } = attempt;
  const following = draft.changeoverAfter(op, next);
  if (!following) return undefined;
  const taken = floor.ways[op][way];
  const { presence } = floor.machines[taken.machine];
  const unattended = unattendedOf(floor, op, taken);
  const needed = following.at(0)?.from ?? (lanes.isHead(next) ? Infinity : draft.start[next]);
  const deadline = Math.min(draft.end[op], needed);
  const task = runOf(draft, attempt, deadline - unattended, following.length === 0 ? next : undefined);

  const free = lanes.isHead(previous) ? 0 : draft.end[previous];
  const work = draft.changeoverWork(taken.machine, previous, op);
  const changeover: Piece[] | undefined =
    work === 0
      ? []
      : diaries.quickest({ ...task, isChangeover: true, work, deadline: Math.min(before - 1, task.deadline) }, free);
  if (!changeover) return undefined;
  const from = Math.max(ready, changeover.at(-1)?.to ?? free);
  for (let soonest = from; soonest < before;) {
    const run = task.work === 0 ? [] : diaries.earliest(task, soonest, before);
    if (!run) break;
    const start = run.at(0)?.from ?? presence.from(soonest);
    if (start >= before) break;
    const attendedEnd = run.at(-1)?.to ?? start;
    const end = presence.after(attendedEnd, unattended);
    if (end <= deadline) return { way, next, start, end, changeover, run };
    if (run.length === 0) break;
    // The machine is away for part of the unattended run. Someone quicker, who begins later, may still be in time.
    task.deadline = attendedEnd - 1;
    soonest = start;
  }
  return undefined;
}

/** Notes in the gap if its people have no time for so much work, so that it is not tried for more. */
function learnRoom(draft: Draft, attempt: Attempt, gap: Gap): void {
  if (gap.from < attempt.ready) return;
  const task = runOf(draft, attempt, gap.to, gap.next);
  // Whatever the sweep has yet to come to would take its own pieces along.
  task.ignores = ({ op }) => op === gap.next || draft.start[op] >= draft.start[attempt.op];
  if (task.work > 0 && !draft.diaries.quickest(task, gap.from)) gap.room = task.work - 1;
}

function placeInWay(draft: Draft, attempt: Attempt, mayLeave: boolean): Place | undefined {
  const { floor, lanes } = draft;
  const { op, way, ready, before } = attempt;
  const taken = floor.ways[op][way];
  const attended = attendedOf(floor, op, taken);
  const unattended = unattendedOf(floor, op, taken);
  if (taken.machine === NO_MACHINE || attended + unattended === 0) {
    const end = endWithoutMachine(floor, op, taken, ready);
    return mayLeave && end <= draft.end[op]
      ? { way, next: undefined, start: ready, end, changeover: [], run: [] }
      : undefined;
  }
  if (!draft.crews.canDo(op, taken)) return undefined;

  const isHere = draft.takesMachine(op) && lanes.lane[op] === taken.machine;
  // A gap's room holds for the machine's whole crew at their own speeds, which a named option does not have.
  const isOpen = taken.team === NOBODY;
  const length = Math.floor(attended / draft.pace[taken.machine]) + unattended;
  let place: Place | undefined;
  if (mayLeave) {
    const wanted = {
      ready,
      before: isHere ? Math.min(before, lanes.freeBefore(op)) : before,
      length,
      work: isOpen ? attended : 0,
    };
    draft.gaps[taken.machine].find(wanted, (gap) => {
      place = placeBetween(draft, attempt, lanes.previous[gap.next], gap.next);
      if (!place && isOpen) learnRoom(draft, attempt, gap);
      return place !== undefined;
    });
  }
  if (place || !isHere || lanes.freeBefore(op) >= before) return place;
  return placeBetween(draft, attempt, lanes.previous[op], lanes.next[op]);
}

/** Undefined if it cannot start sooner. Its own way is tried first, and wins a tie. */
export function soonerPlace(draft: Draft, op: number): Place | undefined {
  const { floor, lanes } = draft;
  const ready = draft.readyAt(op);
  if (floor.isRunning[op] || ready >= draft.start[op]) return undefined;
  const mayLeave = !draft.takesMachine(op) || draft.changeoverAfter(lanes.previous[op], lanes.next[op]) !== undefined;
  const ways = floor.ways[op].length;
  let best: Place | undefined;
  for (let tried = 0; tried < ways && best?.start !== ready; tried++) {
    const attempt = { op, way: (draft.way[op] + tried) % ways, ready, before: best?.start ?? draft.start[op] };
    best = placeInWay(draft, attempt, mayLeave) ?? best;
  }
  return best;
}
