import {
  type CompiledProblem,
  EligibleOperators,
  isFirst,
  lastOf,
  type Mode,
  NO_MACHINE,
  NOBODY,
  Times,
  Waits,
} from '@shopcrew/engine-core';
import { Gaps, Lanes, orderBy, range } from '@shopcrew/primitives';
import type { Timed } from './timed.ts';
import { type Piece, Timelines } from './timelines.ts';

/** Where and when an operation is done. */
export interface Place {
  mode: number;
  /** What follows it on its machine, if it takes one. */
  next: number | undefined;
  start: number;
  end: number;
  changeover: Piece[];
  run: Piece[];
}

/** The first of the pieces, cut to `work`. Undefined if they do not come to so much. */
function shortened(pieces: Piece[], work: number): Piece[] | undefined {
  const kept: Piece[] = [];
  let left = 100 * work;
  for (const piece of pieces) {
    if (left <= 0) break;
    const to = Math.min(piece.to, piece.from + Math.ceil(left / piece.speed));
    kept.push(to === piece.to ? piece : { ...piece, to });
    left -= (to - piece.from) * piece.speed;
  }
  return left > 0 ? undefined : kept;
}

/** A timed in which one operation at a time can be put elsewhere. */
export class OpenSchedule {
  readonly problem: CompiledProblem;
  readonly allocation: Int32Array;
  readonly eligible: EligibleOperators;
  readonly timelines: Timelines;
  /** By machine. A gap lasts until the next run begins, so it includes that run's changeover. */
  readonly gaps: Gaps[];
  readonly lanes: Lanes;
  /** By machine: the most work that anyone does there in a unit of time, or 1 if that is more. */
  readonly pace: number[];
  /** By operation. */
  readonly mode: Int32Array;
  readonly start: Float64Array;
  readonly end: Float64Array;
  readonly changeover: Piece[][];
  readonly run: Piece[][];
  readonly #nextReady: Float64Array;
  readonly #waits: Waits;

  constructor(problem: CompiledProblem, { allocation, order, mode, times }: Timed) {
    this.problem = problem;
    this.allocation = allocation;
    this.eligible = new EligibleOperators(problem, allocation);
    this.mode = mode.slice();
    this.start = times.start.slice();
    this.end = times.end.slice();
    this.#nextReady = times.nextReady.slice();
    this.#waits = new Waits(problem);
    this.changeover = range(problem.operationCount).map(() => []);
    this.run = range(problem.operationCount).map(() => []);
    const pieces: Piece[] = [];
    order.forEach((op, position) => {
      for (let at = times.firstPiece[position]; at < times.firstPiece[position + 1]; at++) {
        const person = times.person[at];
        const isChangeover = times.to[at] <= times.start[op];
        const speed = this.#speedOf(op, person);
        pieces.push({ op, isChangeover, person, speed, from: times.from[at], to: times.to[at] });
        (isChangeover ? this.changeover : this.run)[op].push(pieces[at]);
      }
    });
    this.timelines = new Timelines(problem, pieces);

    this.pace = problem.machines.map(({ operators }) =>
      operators.reduce((most, { speed }) => Math.max(most, speed / 100), 1),
    );
    // Rounded up, so that a gap's room is exact.
    this.gaps = this.pace.map((pace) => new Gaps(Math.ceil(pace)));
    this.lanes = new Lanes(
      problem.operationCount,
      new Float64Array(problem.machines.length),
      this.gaps.map((gaps) => [gaps]),
    );
    for (const op of orderBy(this.start)) {
      if (!this.takesMachine(op)) continue;
      this.lanes.append(op, this.modeOf(op).machine, problem.isRunning[op] ? 0 : this.start[op], this.end[op]);
    }
    this.lanes.open();
  }

  modeOf(op: number): Mode {
    return this.problem.modes[op][this.mode[op]];
  }

  takesMachine(op: number): boolean {
    return this.modeOf(op).machine !== NO_MACHINE && this.end[op] > this.start[op];
  }

  readyAt(op: number): number {
    const { problem } = this;
    if (!isFirst(problem, op)) return this.#nextReady[op - 1];
    const job = problem.job[op];
    return problem.after[job].reduce(
      (ready, each) => Math.max(ready, this.#nextReady[lastOf(problem, each)]),
      problem.release[job],
    );
  }

  /** The work of the changeover of `op` on that machine, if it came after `previous`. Either may be the lane's head. */
  changeoverWork(machine: number, previous: number, op: number): number {
    const { problem, lanes } = this;
    if (lanes.isHead(op) || problem.isRunning[op]) return 0;
    const { changeovers, family } = problem.machines[machine];
    return changeovers.time(lanes.isHead(previous) ? family : problem.family[previous], problem.family[op]);
  }

  /** What is left of the changeover of `op` if it comes after `previous`. Undefined if it would have to grow. */
  changeoverAfter(previous: number, op: number): Piece[] | undefined {
    const work = this.changeoverWork(this.lanes.lane[op], previous, op);
    return work === 0 ? [] : shortened(this.changeover[op], work);
  }

  setChangeover(op: number, pieces: Piece[]): void {
    this.#replace(this.changeover, op, pieces);
  }

  /** The changeovers that follow it, in its old place and its new one, must not have to grow. */
  move(op: number, { mode, next, start, end, changeover, run }: Place): void {
    const { lanes } = this;
    const follower = this.takesMachine(op) ? lanes.next[op] : undefined;
    if (follower !== undefined) lanes.remove(op);
    if (next !== undefined) lanes.insert(op, next, start, end);
    for (const each of [follower, next]) {
      if (each === undefined || lanes.isHead(each) || this.changeover[each].length === 0) continue;
      const left = this.changeoverAfter(lanes.previous[each], each);
      if (!left) throw new Error('A changeover would have to grow');
      this.setChangeover(each, left);
    }
    this.#replace(this.run, op, []);
    this.setChangeover(op, changeover);
    this.#replace(this.run, op, run);
    this.mode[op] = mode;
    this.start[op] = start;
    this.end[op] = end;
    this.retimeWait(op);
  }

  /** Returns whether the wait after the operation is now over sooner. It can be, though only an earlier step has moved. */
  retimeWait(op: number): boolean {
    const before = this.#nextReady[op];
    this.#nextReady[op] = this.#waits.after(op, this.end);
    return this.#nextReady[op] < before;
  }

  timed(): Timed {
    const { problem, lanes } = this;
    const times = new Times(problem.operationCount);
    times.start.set(this.start);
    times.end.set(this.end);

    let pieces = 0;
    for (let op = 0; op < problem.operationCount; op++) {
      for (const { person, from, to } of this.changeover[op]) times.setPiece(pieces++, person, from, to);
      for (const { person, from, to } of this.run[op]) times.setPiece(pieces++, person, from, to);
      times.firstPiece[op + 1] = pieces;
      times.nextReady[op] = this.#waits.after(op, this.end);
      if (this.takesMachine(op)) times.changeover[op] = this.changeoverWork(lanes.lane[op], lanes.previous[op], op);
    }
    return {
      allocation: this.allocation,
      order: Int32Array.from(range(problem.operationCount)),
      mode: this.mode,
      times,
    };
  }

  #speedOf(op: number, person: number): number {
    const { machine, team } = this.modeOf(op);
    if (team !== NOBODY) return 100;
    return this.problem.machines[machine].operators.find((operator) => operator.person === person)?.speed ?? 100;
  }

  #replace(lists: Piece[][], op: number, pieces: Piece[]): void {
    for (const piece of lists[op]) this.timelines.remove(piece);
    for (const piece of pieces) this.timelines.add(piece);
    lists[op] = pieces;
  }
}
