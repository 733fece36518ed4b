// Looks for the place at which an operation starts soonest and ends no later, while all other work stays where it is. Each of
// its modes is tried in each gap of that machine. A changeover that follows, in the old place or the new, may only shrink.
import { attendedOf, endWithoutMachine, NO_MACHINE, NOBODY, unattendedOf } from '@shopcrew/engine-core';
import type { Gap } from '@shopcrew/primitives';
import type { OpenSchedule, Place } from './open-schedule.ts';
import type { Piece, Task } from './timelines.ts';

/** An operation in one of its modes, to start from `ready` on and before `before`. */
interface Attempt {
  op: number;
  mode: number;
  ready: number;
  before: number;
}

/** Its run, when neither its own pieces nor the changeover of `spared` stand in the way. */
function runOf(
  { problem, eligible }: OpenSchedule,
  { op, mode }: Attempt,
  deadline: number,
  spared: number | undefined,
): Task {
  const taken = problem.modes[op][mode];
  return {
    op,
    isChangeover: false,
    machine: taken.machine,
    operators: eligible.of(taken),
    work: attendedOf(problem, op, taken),
    deadline,
    ignores: (piece) => piece.op === op || (piece.isChangeover && piece.op === spared),
  };
}

function placeBetween(open: OpenSchedule, attempt: Attempt, previous: number, next: number): Place | undefined {
  const { problem, lanes, timelines } = open;
  const { op, mode, ready, before } = attempt;
  const following = open.changeoverAfter(op, next);
  if (!following) return undefined;
  const taken = problem.modes[op][mode];
  const { availability } = problem.machines[taken.machine];
  const unattended = unattendedOf(problem, op, taken);
  const needed = following.at(0)?.from ?? (lanes.isHead(next) ? Infinity : open.start[next]);
  const deadline = Math.min(open.end[op], needed);
  const task = runOf(open, attempt, deadline - unattended, following.length === 0 ? next : undefined);

  const free = lanes.isHead(previous) ? 0 : open.end[previous];
  const work = open.changeoverWork(taken.machine, previous, op);
  const changeover: Piece[] | undefined =
    work === 0
      ? []
      : timelines.quickest({ ...task, isChangeover: true, work, deadline: Math.min(before - 1, task.deadline) }, free);
  if (!changeover) return undefined;
  const from = Math.max(ready, changeover.at(-1)?.to ?? free);
  for (let soonest = from; soonest < before;) {
    const run = task.work === 0 ? [] : timelines.earliest(task, soonest, before);
    if (!run) break;
    const start = run.at(0)?.from ?? availability.from(soonest);
    if (start >= before) break;
    const attendedEnd = run.at(-1)?.to ?? start;
    const end = availability.after(attendedEnd, unattended);
    if (end <= deadline) return { mode, next, start, end, changeover, run };
    if (run.length === 0) break;
    // The machine is away for part of the unattended run. Someone quicker, who begins later, may still be in time.
    task.deadline = attendedEnd - 1;
    soonest = start;
  }
  return undefined;
}

/** Notes in the gap if its people have no time for so much work, so that it is not tried for more. */
function learnRoom(open: OpenSchedule, attempt: Attempt, gap: Gap): void {
  if (gap.from < attempt.ready) return;
  const task = runOf(open, attempt, gap.to, gap.next);
  // Whatever the sweep has yet to come to would take its own pieces along.
  task.ignores = ({ op }) => op === gap.next || open.start[op] >= open.start[attempt.op];
  if (task.work > 0 && !open.timelines.quickest(task, gap.from)) gap.room = task.work - 1;
}

function placeInMode(open: OpenSchedule, attempt: Attempt, mayLeave: boolean): Place | undefined {
  const { problem, lanes } = open;
  const { op, mode, ready, before } = attempt;
  const taken = problem.modes[op][mode];
  const attended = attendedOf(problem, op, taken);
  const unattended = unattendedOf(problem, op, taken);
  if (taken.machine === NO_MACHINE || attended + unattended === 0) {
    const end = endWithoutMachine(problem, op, taken, ready);
    return mayLeave && end <= open.end[op]
      ? { mode, next: undefined, start: ready, end, changeover: [], run: [] }
      : undefined;
  }
  if (!open.eligible.canDo(op, taken)) return undefined;

  const isHere = open.takesMachine(op) && lanes.lane[op] === taken.machine;
  // A gap's room holds for the machine's whole operators at their own speeds, which a named option does not have.
  const isOpen = taken.team === NOBODY;
  const length = Math.floor(attended / open.pace[taken.machine]) + unattended;
  let place: Place | undefined;
  if (mayLeave) {
    const wanted = {
      ready,
      before: isHere ? Math.min(before, lanes.freeBefore(op)) : before,
      length,
      work: isOpen ? attended : 0,
    };
    open.gaps[taken.machine].find(wanted, (gap) => {
      place = placeBetween(open, attempt, lanes.previous[gap.next], gap.next);
      if (!place && isOpen) learnRoom(open, attempt, gap);
      return place !== undefined;
    });
  }
  if (place || !isHere || lanes.freeBefore(op) >= before) return place;
  return placeBetween(open, attempt, lanes.previous[op], lanes.next[op]);
}

/** Undefined if it cannot start sooner. Its own mode is tried first, and wins a tie. */
export function soonerPlace(open: OpenSchedule, op: number): Place | undefined {
  const { problem, lanes } = open;
  const ready = open.readyAt(op);
  if (problem.isRunning[op] || ready >= open.start[op]) return undefined;
  const mayLeave = !open.takesMachine(op) || open.changeoverAfter(lanes.previous[op], lanes.next[op]) !== undefined;
  const modes = problem.modes[op].length;
  let best: Place | undefined;
  for (let tried = 0; tried < modes && best?.start !== ready; tried++) {
    const attempt = { op, mode: (open.mode[op] + tried) % modes, ready, before: best?.start ?? open.start[op] };
    best = placeInMode(open, attempt, mayLeave) ?? best;
  }
  return best;
}
