import { Crews, type Floor, isFirst, lastOf, NO_MACHINE, NOBODY, Placed, Waits, type Way } from '@shopcrew/engine-core';
import { Gaps, Lanes, orderBy, range } from '@shopcrew/primitives';
import { Diaries, type Piece } from './diaries.ts';
import type { Timetable } from './timetable.ts';

/** Where and when an operation is done. */
export interface Place {
  way: number;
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

/** A timetable in which one operation at a time can be put elsewhere. */
export class Draft {
  readonly floor: Floor;
  readonly allocation: Int32Array;
  readonly crews: Crews;
  readonly diaries: Diaries;
  /** By machine. A gap lasts until the next run begins, so it includes that run's changeover. */
  readonly gaps: Gaps[];
  readonly lanes: Lanes;
  /** By machine: the most work that anyone does there in a unit of time, or 1 if that is more. */
  readonly pace: number[];
  /** By operation. */
  readonly way: Int32Array;
  readonly start: Float64Array;
  readonly end: Float64Array;
  readonly changeover: Piece[][];
  readonly run: Piece[][];
  readonly #onward: Float64Array;
  readonly #waits: Waits;

  constructor(floor: Floor, { allocation, order, way, placed }: Timetable) {
    this.floor = floor;
    this.allocation = allocation;
    this.crews = new Crews(floor, allocation);
    this.way = way.slice();
    this.start = placed.start.slice();
    this.end = placed.end.slice();
    this.#onward = placed.onward.slice();
    this.#waits = new Waits(floor);
    this.changeover = range(floor.operationCount).map(() => []);
    this.run = range(floor.operationCount).map(() => []);
    const pieces: Piece[] = [];
    order.forEach((op, position) => {
      for (let at = placed.firstPiece[position]; at < placed.firstPiece[position + 1]; at++) {
        const person = placed.person[at];
        const isChangeover = placed.to[at] <= placed.start[op];
        const speed = this.#speedOf(op, person);
        pieces.push({ op, isChangeover, person, speed, from: placed.from[at], to: placed.to[at] });
        (isChangeover ? this.changeover : this.run)[op].push(pieces[at]);
      }
    });
    this.diaries = new Diaries(floor, pieces);

    this.pace = floor.machines.map(({ hands }) => hands.reduce((most, { speed }) => Math.max(most, speed / 100), 1));
    // Rounded up, so that a gap's room is exact.
    this.gaps = this.pace.map((pace) => new Gaps(Math.ceil(pace)));
    this.lanes = new Lanes(
      floor.operationCount,
      new Float64Array(floor.machines.length),
      this.gaps.map((gaps) => [gaps]),
    );
    for (const op of orderBy(this.start)) {
      if (!this.takesMachine(op)) continue;
      this.lanes.append(op, this.wayOf(op).machine, floor.isRunning[op] ? 0 : this.start[op], this.end[op]);
    }
    this.lanes.open();
  }

  wayOf(op: number): Way {
    return this.floor.ways[op][this.way[op]];
  }

  takesMachine(op: number): boolean {
    return this.wayOf(op).machine !== NO_MACHINE && this.end[op] > this.start[op];
  }

  readyAt(op: number): number {
    const { floor } = this;
    if (!isFirst(floor, op)) return this.#onward[op - 1];
    const job = floor.job[op];
    return floor.after[job].reduce(
      (ready, each) => Math.max(ready, this.#onward[lastOf(floor, each)]),
      floor.release[job],
    );
  }

  /** The work of the changeover of `op` on that machine, if it came after `previous`. Either may be the lane's head. */
  changeoverWork(machine: number, previous: number, op: number): number {
    const { floor, lanes } = this;
    if (lanes.isHead(op) || floor.isRunning[op]) return 0;
    const { changeovers, family } = floor.machines[machine];
    return changeovers.time(lanes.isHead(previous) ? family : floor.family[previous], floor.family[op]);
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
  move(op: number, { way, next, start, end, changeover, run }: Place): void {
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
    this.way[op] = way;
    this.start[op] = start;
    this.end[op] = end;
    this.retimeWait(op);
  }

  /** Returns whether the wait after the operation is now over sooner. It can be, though only an earlier step has moved. */
  retimeWait(op: number): boolean {
    const before = this.#onward[op];
    this.#onward[op] = this.#waits.after(op, this.end);
    return this.#onward[op] < before;
  }

  timetable(): Timetable {
    const { floor, lanes } = this;
    const placed = new Placed(floor.operationCount);
    placed.start.set(this.start);
    placed.end.set(this.end);

    let pieces = 0;
    for (let op = 0; op < floor.operationCount; op++) {
      for (const { person, from, to } of this.changeover[op]) placed.setPiece(pieces++, person, from, to);
      for (const { person, from, to } of this.run[op]) placed.setPiece(pieces++, person, from, to);
      placed.firstPiece[op + 1] = pieces;
      placed.onward[op] = this.#waits.after(op, this.end);
      if (this.takesMachine(op)) placed.changeover[op] = this.changeoverWork(lanes.lane[op], lanes.previous[op], op);
    }
    return { allocation: this.allocation, order: Int32Array.from(range(floor.operationCount)), way: this.way, placed };
  }

  #speedOf(op: number, person: number): number {
    const { machine, team } = this.wayOf(op);
    if (team !== NOBODY) return 100;
    return this.floor.machines[machine].hands.find((hand) => hand.person === person)?.speed ?? 100;
  }

  #replace(lists: Piece[][], op: number, pieces: Piece[]): void {
    for (const piece of lists[op]) this.diaries.remove(piece);
    for (const piece of pieces) this.diaries.add(piece);
    lists[op] = pieces;
  }
}
