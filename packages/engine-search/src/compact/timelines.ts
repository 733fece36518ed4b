// Finds the pieces of a task among the people's other work. Someone who begins a piece stays until the task is done, or they or
// the machine go, so only each person's first possible piece matters: a later one leaves more to do, later. The quickest mode
// is then a shortest path over the times at which people leave, where a state counts only if it has less left than all before it.
import type { CompiledProblem, Operator } from '@shopcrew/engine-core';

export interface Piece {
  op: number;
  isChangeover: boolean;
  person: number;
  speed: number;
  from: number;
  to: number;
}

/** A changeover or an attended run, to be done on a machine by `deadline`. */
export interface Task {
  op: number;
  isChangeover: boolean;
  machine: number;
  operators: Operator[];
  work: number;
  deadline: number;
  /** The pieces that do not stand in its way. */
  ignores: (piece: Piece) => boolean;
}

/** A task after some pieces. `left` is in hundredths, so that it stays whole. */
interface Progress {
  now: number;
  left: number;
  piece?: Piece;
  before?: Progress;
}

function piecesOf(last: Progress | undefined): Piece[] | undefined {
  if (!last) return undefined;
  const pieces: Piece[] = [];
  for (let at: Progress | undefined = last; at?.piece; at = at.before) pieces.push(at.piece);
  return pieces.reverse();
}

/** The position of the first piece that ends after `time`. */
function firstAfter(timeline: Piece[], time: number): number {
  let low = 0;
  for (let high = timeline.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (timeline[middle].to <= time) low = middle + 1;
    else high = middle;
  }
  return low;
}

export class Timelines {
  /** How often one was searched. */
  looks = 0;
  readonly #problem: CompiledProblem;
  /** By person, ascending. */
  readonly #pieces: Piece[][];

  constructor(problem: CompiledProblem, pieces: Piece[]) {
    this.#problem = problem;
    this.#pieces = problem.people.map(() => []);
    for (const piece of pieces) this.#pieces[piece.person].push(piece);
    for (const timeline of this.#pieces) timeline.sort((a, b) => a.from - b.from);
  }

  add(piece: Piece): void {
    const timeline = this.#pieces[piece.person];
    timeline.splice(firstAfter(timeline, piece.from), 0, piece);
  }

  remove(piece: Piece): void {
    const timeline = this.#pieces[piece.person];
    timeline.splice(firstAfter(timeline, piece.from), 1);
  }

  /** The pieces that end it soonest from `from` on. */
  quickest(task: Task, from: number): Piece[] | undefined {
    return piecesOf(this.#finish(task, { now: from, left: 100 * task.work }));
  }

  /** The pieces that begin it soonest from `from` on, and before `before`. Of those, the ones that end it soonest. */
  earliest(task: Task, from: number, before: number): Piece[] | undefined {
    const untouched = { now: from, left: 100 * task.work };
    let best: Progress | undefined;
    let start = before;
    for (const operator of task.operators) {
      const first = this.#goOn(task, operator, untouched, best ? start + 1 : start);
      const last = first && this.#finish(task, first);
      if (!first?.piece || !last || (best && first.piece.from === start && last.now >= best.now)) continue;
      best = last;
      start = first.piece.from;
    }
    return piecesOf(best);
  }

  #finish(task: Task, first: Progress): Progress | undefined {
    if (first.left <= 0) return first;
    let best: Progress | undefined;
    let least = Infinity;
    const open = [first];
    for (let state = open.pop(); state && state.now < (best?.now ?? task.deadline); state = open.pop()) {
      if (state.left >= least) continue;
      least = state.left;
      const last = state.piece?.person;
      for (const operator of task.operators) {
        const next = this.#goOn(task, operator, state, best?.now ?? task.deadline);
        if (!next) continue;
        if (next.left > 0) open.push(next);
        else if (!best || next.now < best.now || (next.now === best.now && operator.person === last)) best = next;
      }
      if (open.length > 1) {
        open.sort(
          (a, b) =>
            b.now - a.now || b.left - a.left || Number(a.piece?.person === last) - Number(b.piece?.person === last),
        );
      }
    }
    return best;
  }

  /** The task after their first possible piece, if that begins before `before` and keeps the deadline. */
  #goOn(task: Task, operator: Operator, state: Progress, before: number): Progress | undefined {
    const { person, speed, availability } = operator;
    const machine = this.#problem.machines[task.machine].availability;
    const timeline = this.#pieces[person];
    const length = Math.ceil(state.left / speed);
    const limit = Math.min(before, task.deadline, operator.lastMeeting);
    this.looks++;
    let from = state.now;
    let next = firstAfter(timeline, from);
    while (from < limit) {
      while (next < timeline.length && timeline[next].to <= from) next++;
      if (next < timeline.length && timeline[next].from <= from && !task.ignores(timeline[next])) {
        from = timeline[next++].to;
        continue;
      }
      const there = machine.from(availability.from(from));
      if (there > from) {
        from = there;
        continue;
      }
      const to = machine.until(from, availability.until(from, from + length));
      if (to > task.deadline) return undefined;
      while (next < timeline.length && timeline[next].from < to && task.ignores(timeline[next])) next++;
      if (next === timeline.length || timeline[next].from >= to) {
        const piece = { op: task.op, isChangeover: task.isChangeover, person, speed, from, to };
        return { now: to, left: state.left - (to - from) * speed, piece, before: state };
      }
      from = timeline[next++].to;
    }
    return undefined;
  }
}
