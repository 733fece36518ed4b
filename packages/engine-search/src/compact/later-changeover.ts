import { FLOATING } from '@shopcrew/core-model/indexed';
import type { OpenSchedule } from './open-schedule.ts';
import type { Piece, Task } from './timelines.ts';

/** Just before the run, in one piece, by whoever begins the run. */
function byRunner({ timelines, lanes, run }: OpenSchedule, task: Task): Piece[] | undefined {
  const operator = task.operators.find(({ person }) => person === run[task.op].at(0)?.person);
  if (!operator) return undefined;
  const from = task.deadline - Math.ceil((100 * task.work) / operator.speed);
  return from < lanes.freeBefore(task.op) ? undefined : timelines.quickest({ ...task, operators: [operator] }, from);
}

/** The latest beginning, by bisection, that takes no more pieces than it has. */
function latest({ timelines, changeover }: OpenSchedule, task: Task): Piece[] | undefined {
  const now = changeover[task.op];
  let best: Piece[] | undefined;
  let low = now[0].from + 1;
  // Most are as late as they can be already, which the first try shows.
  for (let high = task.deadline - 1, from = low; low <= high; from = Math.floor((low + high) / 2)) {
    const pieces = timelines.quickest(task, from);
    if (pieces && pieces.length <= now.length) {
      best = pieces;
      low = pieces[0].from + 1;
    } else high = from - 1;
  }
  return best;
}

/** Pieces that put its changeover nearer to its run, or with the same person, if there are any. No floater is fetched for it. */
export function laterChangeover(open: OpenSchedule, op: number): Piece[] | undefined {
  const { lanes, allocation, start } = open;
  const now = open.changeover[op];
  if (now.length === 0) return undefined;
  const runner = open.run[op].at(0)?.person;
  if (now.length === 1 && now[0].to === start[op] && now[0].person === runner) return undefined;
  const mode = open.modeOf(op);
  const isOnIt = (person: number): boolean => person === runner || now.some((piece) => piece.person === person);
  const task: Task = {
    op,
    isChangeover: true,
    machine: mode.machine,
    operators: open.eligible
      .of(mode)
      .filter(({ person }) => allocation[person] !== FLOATING || isOnIt(person))
      .sort((a, b) => Number(b.person === runner) - Number(a.person === runner)),
    work: open.changeoverWork(mode.machine, lanes.previous[op], op),
    deadline: start[op],
    ignores: (piece) => piece.op === op && piece.isChangeover,
  };
  return byRunner(open, task) ?? latest(open, task);
}
