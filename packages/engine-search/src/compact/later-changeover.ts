import { FLOATING } from '@shopcrew/core-model/indexed';
import type { Piece, Task } from './diaries.ts';
import type { Draft } from './draft.ts';

/** Just before the run, in one piece, by whoever begins the run. */
function byRunner({ diaries, lanes, run }: Draft, task: Task): Piece[] | undefined {
  const hand = task.crew.find(({ person }) => person === run[task.op].at(0)?.person);
  if (!hand) return undefined;
  const from = task.deadline - Math.ceil((100 * task.work) / hand.speed);
  return from < lanes.freeBefore(task.op) ? undefined : diaries.quickest({ ...task, crew: [hand] }, from);
}

/** The latest beginning, by bisection, that takes no more pieces than it has. */
function latest({ diaries, changeover }: Draft, task: Task): Piece[] | undefined {
  const now = changeover[task.op];
  let best: Piece[] | undefined;
  let low = now[0].from + 1;
  // Most are as late as they can be already, which the first try shows.
  for (let high = task.deadline - 1, from = low; low <= high; from = Math.floor((low + high) / 2)) {
    const pieces = diaries.quickest(task, from);
    if (pieces && pieces.length <= now.length) {
      best = pieces;
      low = pieces[0].from + 1;
    } else high = from - 1;
  }
  return best;
}

/** Pieces that put its changeover nearer to its run, or with the same person, if there are any. No floater is fetched for it. */
export function laterChangeover(draft: Draft, op: number): Piece[] | undefined {
  const { lanes, allocation, start } = draft;
  const now = draft.changeover[op];
  if (now.length === 0) return undefined;
  const runner = draft.run[op].at(0)?.person;
  if (now.length === 1 && now[0].to === start[op] && now[0].person === runner) return undefined;
  const way = draft.wayOf(op);
  const isOnIt = (person: number): boolean => person === runner || now.some((piece) => piece.person === person);
  const task: Task = {
    op,
    isChangeover: true,
    machine: way.machine,
    crew: draft.crews
      .of(way)
      .filter(({ person }) => allocation[person] !== FLOATING || isOnIt(person))
      .sort((a, b) => Number(b.person === runner) - Number(a.person === runner)),
    work: draft.changeoverWork(way.machine, lanes.previous[op], op),
    deadline: start[op],
    ignores: (piece) => piece.op === op && piece.isChangeover,
  };
  return byRunner(draft, task) ?? latest(draft, task);
}
