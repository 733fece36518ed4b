// Changes a schedule, and mends what that disturbs. Each operation has a rank, which at rest is its start. The operations that may
// have to move are placed again by rank, each in its earliest place among those of lower rank. Whatever is in its way is taken
// out and waits its turn (a push), and what stood behind its old place may move up (a pull). So a change costs the placements
// that it alters, and no more. Every push is needed for a sound plan. No pull is, so pulls may be cut short.
import { IndexedHeap } from '@shopcrew/primitives';
import { type CompiledProblem, NO_MACHINE, NOBODY } from '../problem/problem.ts';
import { Finder, LAST } from './finder.ts';
import { areAlike, type Booking, firstPieceOf, type Placement, placementOf } from './placement.ts';
import { Schedule } from './schedule.ts';
import { Timeline } from './timeline.ts';

/** The rank of a fixed start, which is below any other. */
export const FIXED = -(2 ** 42);

/** In mean durations: how far before its last place, or its new rank, an operation looks for a gap. Those further back were of no use to it. */
export const LOOKS_BACK = 6;

export interface Mending {
  /** After so many placements, nothing more is pulled. */
  pulls: number;
  /** Whether an operation whose job comes later than its rank keeps that rank, so that the others wait for it. */
  keepsTurn: boolean;
  /** Called with each new placement. False gives the change up. */
  allows: (op: number, placement: Placement) => boolean;
}

export class Repair {
  readonly schedule: Schedule;
  readonly finder: Finder;
  /** How many placements have been looked for, in all. */
  work = 0;
  readonly #problem: CompiledProblem;
  readonly #rank: Float64Array;
  readonly #queue: IndexedHeap;
  /** By operation: its last placement, whether the place that it left has been offered, and whether it must be placed again. */
  readonly #last: Placement[] = [];
  readonly #isOffered: Uint8Array;
  readonly #must: Uint8Array;
  /** The operations whose rank is not that of their kept placement. */
  readonly #reranked: number[] = [];
  /** The places of the operations that the one being placed has just pushed out. */
  readonly #evicted: Placement[] = [];
  /** The rank of the operation that is being placed. */
  #now = LAST;

  constructor(schedule: Schedule) {
    const { problem } = schedule;
    this.schedule = schedule;
    this.finder = new Finder(schedule);
    this.#problem = problem;
    this.#rank = this.finder.rank;
    this.#queue = new IndexedHeap(problem.operationCount);
    this.#isOffered = new Uint8Array(problem.operationCount);
    this.#must = new Uint8Array(problem.operationCount);
    this.#last.length = problem.operationCount;
    schedule.placements.forEach((_, op) => this.#rest(op));
  }

  rankOf(op: number): number {
    return this.#rank[op];
  }

  /** Adds an operation that is out, where `finder` has found it a place with nothing giving way. */
  insert(op: number, placement: Placement): void {
    this.#now = LAST;
    this.schedule.set(op, placement);
    this.#rest(op);
    this.#mendFollower(placement.machine, placement.end);
  }

  /** The same for an operation that is in. It must then be settled. */
  replace(op: number, placement: Placement): void {
    this.#now = LAST;
    this.#put(op, placement);
    this.#callSuccessors(op, false);
  }

  /** Asks for the operation to be placed again at that rank, and perhaps in another mode or with another wish. */
  move(op: number, rank: number, change?: Partial<Pick<Placement, 'mode' | 'wish'>>): void {
    this.#now = -Infinity;
    this.#rerank(op, rank);
    this.#takeOut(op);
    this.#offerPlaceOf(op);
    if (change) this.#last[op] = placementOf({ ...this.#last[op], ...change });
  }

  /** Lets the operation move up, if it can. */
  pull(op: number): void {
    if (!this.#queue.has(op)) this.#queue.set(op, this.#rank[op]);
  }

  /** Gives the person another station for the periods from `first` up to `end`. Their work in those goes to others. */
  station(person: number, first: number, end: number, group: number): void {
    const { roster, people } = this.schedule;
    const starts = roster.periods[person];
    const line = people[person];
    const until = end < starts.length ? starts[end] : Infinity;
    const ops: number[] = [];
    for (let at = line.firstAfter(starts[first]); at < line.count && line.from[at] < until; at++) ops.push(line.op[at]);
    const displaced = ops.filter((op) => this.schedule.groupOf(op) !== group);
    roster.station(person, first, end, group);
    this.#now = -Infinity;
    for (const op of displaced) this.#takeOut(op);
  }

  /** Places all that waits. If it returns false the schedule is not sound, and the change must be taken back. */
  settle({ pulls, keepsTurn, allows }: Mending): boolean {
    const { schedule } = this;
    const queue = this.#queue;
    const lastPull = this.work + pulls;
    while (queue.size > 0) {
      const op = queue.pop();
      const placed = schedule.placements[op];
      const ready = schedule.readyAt(op);
      // Whatever it waits for calls it again.
      if (ready === Infinity) continue;
      if (placed && !this.#must[op] && ready <= placed.start && this.work >= lastPull) continue;
      this.#now = this.#rank[op];
      if (!keepsTurn && this.#now > FIXED && ready > Math.max(this.#now, this.#last[op].start)) {
        this.#rerank(op, ready);
        this.#takeOut(op);
        this.#offerPlaceOf(op);
        continue;
      }
      const placement = this.#find(op);
      if (!placement || !allows(op, placement)) return false;
      this.#must[op] = 0;
      const isSame = placed !== undefined && areAlike(placed, placement) && !this.#isMisfit(op, placed);
      if (!isSame) this.#put(op, placement);
      this.#callSuccessors(op, isSame);
    }
    return true;
  }

  keep(): void {
    for (const op of this.schedule.changed) this.#rest(op);
    this.schedule.keep();
    this.#forget();
  }

  takeBack(): void {
    for (const op of this.schedule.changed) this.#reranked.push(op);
    while (this.#queue.size > 0) this.#reranked.push(this.#queue.pop());
    this.schedule.takeBack();
    this.#forget();
  }

  #forget(): void {
    for (const op of this.#reranked) this.#rest(op);
    this.#reranked.length = 0;
  }

  #rest(op: number): void {
    const placement = this.schedule.placements[op];
    this.#must[op] = 0;
    this.#isOffered[op] = 0;
    if (!placement) return;
    const { anchors, isRunning } = this.#problem;
    const isFixed = isRunning[op] ? placement.start === 0 : anchors[op]?.start !== undefined;
    this.#last[op] = placement;
    this.#rank[op] = isFixed ? FIXED : placement.start;
  }

  #rerank(op: number, rank: number): void {
    this.#reranked.push(op);
    this.#rank[op] = rank;
    this.#queue.set(op, rank);
  }

  /** In its mode or, if that has nobody left, in the first other that has. */
  #find(op: number): Placement | undefined {
    const { mode, wish, hold, run, changeover } = this.#last[op];
    const since = Math.min(hold, this.#now) - LOOKS_BACK * this.#problem.meanDuration;
    const first = run ?? changeover;
    const usual = first ? firstPieceOf(first).person : NOBODY;
    const { length } = this.#problem.modes[op];
    for (let other = 0; other < length; other++) {
      this.work++;
      const placement = this.finder.find(op, (mode + other) % length, wish, this.#now, usual, since);
      if (placement) return placement;
    }
    return undefined;
  }

  /** Whether its changeover is not the one that its place on the machine needs. */
  #isMisfit(op: number, { machine, hold, setup }: Placement): boolean {
    if (machine === NO_MACHINE || this.#problem.isRunning[op]) return false;
    return this.schedule.setupAt(machine, this.schedule.machines[machine].firstAfter(hold), op) !== setup;
  }

  #demand(op: number): void {
    this.#must[op] = 1;
    this.#reranked.push(op);
    this.pull(op);
  }

  #takeOut(op: number): void {
    const placed = this.schedule.placements[op];
    this.pull(op);
    if (!placed) return;
    this.schedule.set(op, undefined);
    this.#mendFollower(placed.machine, placed.end);
  }

  #put(op: number, placement: Placement): void {
    const { schedule } = this;
    const placed = schedule.placements[op];
    const { machine, hold, end, setup } = placement;
    schedule.set(op, undefined);
    if (machine !== NO_MACHINE) {
      const line = schedule.machines[machine];
      this.#clear(line, hold, end);
      // It was fitted behind the last operation that does not give way.
      for (let at = line.firstAfter(hold); at > 0 && schedule.setupAt(machine, at, op) !== setup; at--) {
        this.#evict(line.op[at - 1]);
      }
      for (const unit of placement.units) this.#clear(schedule.units[unit], hold, end);
      for (let piece = placement.changeover; piece; piece = piece.before) this.#clearFor(piece);
      for (let piece = placement.run; piece; piece = piece.before) this.#clearFor(piece);
    }
    schedule.set(op, placement);
    this.#mendFollower(machine, end);
    if (placed) this.#mendFollower(placed.machine, placed.hold);
    for (let left = this.#evicted.pop(); left; left = this.#evicted.pop()) this.#mendFollower(left.machine, left.hold);
    this.#offerPlaceOf(op, placement);
    this.#last[op] = placement;
    this.#isOffered[op] = 0;
  }

  #clearFor({ person, from, to }: Booking): void {
    this.#clear(this.schedule.people[person], from, to);
  }

  #clear(line: Timeline, from: number, to: number): void {
    for (let at = line.firstAfter(from); at < line.count && line.from[at] < to; at = line.firstAfter(from)) {
      this.#evict(line.op[at]);
    }
  }

  #evict(op: number): void {
    this.#evicted.push(this.schedule.at(op));
    this.schedule.set(op, undefined);
    this.pull(op);
  }

  /** Sees to the changeover of the first operation on the machine that ends after `time`, if what comes before has changed. */
  #mendFollower(machine: number, time: number): void {
    if (machine === NO_MACHINE || this.#problem.machines[machine].changeovers.isFree) return;
    const { schedule } = this;
    const line = schedule.machines[machine];
    const at = line.firstAfter(time);
    if (at === line.count) return;
    const follower = line.op[at];
    const setup = schedule.setupAt(machine, at, follower);
    if (setup === schedule.at(follower).setup || this.#problem.isRunning[follower]) return;
    const staysPut = this.#rank[follower] <= this.#now;
    const refitted = staysPut ? this.finder.refit(follower, setup, at > 0 ? line.to[at - 1] : 0) : undefined;
    if (!refitted) {
      this.#demand(follower);
      return;
    }
    schedule.set(follower, refitted);
    this.#last[follower] = refitted;
  }

  /** Pulls what stood behind the operation's last place, unless it now ends there no sooner. */
  #offerPlaceOf(op: number, now?: Placement): void {
    const { machine, hold, end, changeover, run, units } = this.#last[op];
    if (this.#isOffered[op] || machine === NO_MACHINE) return;
    this.#isOffered[op] = 1;
    const { schedule } = this;
    const isLater = now !== undefined && now.hold < end && now.end >= end;
    if (!isLater || now.machine !== machine) this.#pullFirst(schedule.machines[machine], hold, op);
    if (!isLater) for (const unit of units) this.#pullFirst(schedule.units[unit], hold, op);
    for (let piece = run ?? changeover; piece; piece = piece.before) {
      const stays = isLater && piece === run && now.run?.person === piece.person && now.run.to >= piece.to;
      if (!stays) this.#pullFirst(schedule.people[piece.person], piece.from, op);
    }
  }

  #pullFirst(line: Timeline, time: number, except: number): void {
    let at = line.firstAfter(time);
    while (at < line.count && line.op[at] === except) at++;
    if (at === line.count) return;
    const op = line.op[at];
    const { start, run } = this.schedule.at(op);
    if (run?.before || start > this.schedule.readyAt(op)) this.pull(op);
  }

  /** A step that takes no time may end at another hour of the wall clock, though at the same shop time. */
  #callSuccessors(op: number, isSame: boolean): void {
    const { arcsOut, shortest } = this.#problem;
    for (let arc = arcsOut.start[op]; arc < arcsOut.start[op + 1]; arc++) {
      const later = arcsOut.items[arc];
      if (shortest[later] === 0) this.#demand(later);
      else if (!isSame || !this.schedule.placements[later]) this.pull(later);
    }
  }
}
