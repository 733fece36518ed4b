// The one routine that places work. Operations are placed one after another. Each goes behind all that is on its machine
// already, so its changeover is known, and its changeover and run are then booked with people. The last operations can be taken
// off again as cheaply as they were placed.
import { Bookings } from './bookings.ts';
import { Crews } from './operators.ts';
import {
  attendedOf,
  endWithoutMachine,
  type Floor,
  type Hand,
  lastOf,
  NO_MACHINE,
  NOBODY,
  unattendedOf,
  type Way,
} from './problem.ts';
import { beginnersOf, goesOnAtOnce } from './running.ts';
import type { Solution } from './solution.ts';
import type { Diary } from './timeline.ts';
import { NOTHING, Placed } from './times.ts';
import { Waits } from './waits.ts';

/** A changeover begins at most so long before its job is ready, or so many times its own length if that is more. */
const CHANGEOVER_AHEAD = { time: 1440, lengths: 8 };

export class Board {
  readonly floor: Floor;
  readonly placed: Placed;
  readonly diaries: Diary[];
  /** By machine: when it is free, what it is then set up for, and the operation that it last had. */
  readonly machineFree: Float64Array;
  readonly machineFamily: Int32Array;
  readonly #machineLast: Int32Array;
  crews: Crews;
  /** How many operations are placed. */
  depth = 0;
  /** By position: the machine that was taken, or `NO_MACHINE`, and the operation that it had before. */
  readonly #taken: Int32Array;
  readonly #previous: Int32Array;
  readonly #waits: Waits;
  readonly #bookings: Bookings;

  constructor(floor: Floor, allocation: Int32Array) {
    this.floor = floor;
    this.placed = new Placed(floor.operationCount);
    this.#bookings = new Bookings(floor, this.placed);
    this.diaries = this.#bookings.diaries;
    this.machineFree = new Float64Array(floor.machines.length);
    this.machineFamily = Int32Array.from(floor.machines, ({ family }) => family);
    this.#machineLast = new Int32Array(floor.machines.length).fill(NOTHING);
    this.crews = new Crews(floor, allocation);
    this.#taken = new Int32Array(floor.operationCount);
    this.#previous = new Int32Array(floor.operationCount);
    this.#waits = new Waits(floor);
  }

  /** When the operation's job lets it start. All that it waits for must be placed. */
  readyAt(op: number): number {
    const { floor, placed } = this;
    const job = floor.job[op];
    if (op > floor.firstOperation[job]) return placed.onward[op - 1];
    let ready = floor.release[job];
    for (const earlier of floor.after[job]) ready = Math.max(ready, placed.onward[lastOf(floor, earlier)]);
    return ready;
  }

  /** Places the operation next, as early as its choices allow. If that is never, it returns false and changes nothing. */
  place(op: number, solution: Solution): boolean {
    const { floor, placed } = this;
    const way = floor.ways[op][solution.way[op]];
    const length = attendedOf(floor, op, way) + unattendedOf(floor, op, way);
    const ready = this.readyAt(op);
    const takesMachine = way.machine !== NO_MACHINE && length > 0;
    placed.changeover[op] = 0;
    placed.blocker[op] = this.#blockerInJob(op, ready);
    placed.start[op] = ready;
    placed.end[op] = takesMachine
      ? this.#placeOnMachine(op, way, ready, solution)
      : endWithoutMachine(floor, op, way, ready);
    placed.onward[op] = this.#waits.after(op, placed.end);
    if (placed.onward[op] === Infinity || placed.end[op] > floor.lastEnd) {
      this.#bookings.removeFrom(placed.firstPiece[this.depth]);
      return false;
    }
    placed.firstPiece[this.depth + 1] = this.#bookings.count;
    this.#take(op, takesMachine ? way.machine : NO_MACHINE);
    return true;
  }

  /** Places the operation next just as it was in `source`, whose earlier operations must be the same as the board's. */
  replace(op: number, solution: Solution, source: Placed): void {
    const { placed } = this;
    placed.copyFrom(source, this.depth, op);
    this.#bookings.restoreUpTo(placed.firstPiece[this.depth + 1], op);
    this.#take(op, placed.end[op] > placed.start[op] ? this.floor.ways[op][solution.way[op]].machine : NO_MACHINE);
  }

  /** Takes operations off until `depth` are left. */
  undoTo(depth: number): void {
    const { floor, placed } = this;
    if (depth >= this.depth) return;
    this.#bookings.removeFrom(placed.firstPiece[depth]);
    while (this.depth > depth) {
      const machine = this.#taken[--this.depth];
      if (machine === NO_MACHINE) continue;
      const previous = this.#previous[this.depth];
      this.#machineLast[machine] = previous;
      this.machineFree[machine] = previous === NOTHING ? 0 : placed.end[previous];
      this.machineFamily[machine] = previous === NOTHING ? floor.machines[machine].family : floor.family[previous];
    }
  }

  /** Places a whole solution on an empty board, under its allocation. Returns false if some operation can never be done. */
  placeAll(solution: Solution): boolean {
    this.undoTo(0);
    this.crews = new Crews(this.floor, solution.allocation);
    return solution.order.every((op) => this.place(op, solution));
  }

  #take(op: number, machine: number): void {
    this.#taken[this.depth] = machine;
    if (machine !== NO_MACHINE) {
      this.#previous[this.depth] = this.#machineLast[machine];
      this.#machineLast[machine] = op;
      this.machineFree[machine] = this.placed.end[op];
      this.machineFamily[machine] = this.floor.family[op];
    }
    this.depth++;
  }

  #blockerInJob(op: number, ready: number): number {
    const { floor, placed } = this;
    const job = floor.job[op];
    if (op > floor.firstOperation[job]) return op - 1;
    for (const earlier of floor.after[job]) {
      if (placed.onward[lastOf(floor, earlier)] === ready) return lastOf(floor, earlier);
    }
    return NOTHING;
  }

  /** Returns its end, which is Infinity if it can never be done. */
  #placeOnMachine(op: number, way: Way, ready: number, solution: Solution): number {
    const { floor, placed } = this;
    const { presence, changeovers } = floor.machines[way.machine];
    const bookings = this.#bookings;
    const pins = solution.pins?.[op];
    bookings.begin(pins);
    if (floor.isRunning[op]) return this.#placeRunning(op, way, solution);
    const crew = this.crews.of(way);
    let free = this.machineFree[way.machine];
    let blocker = this.#machineLast[way.machine];

    const changeover = changeovers.time(this.machineFamily[way.machine], floor.family[op]);
    if (changeover > 0) {
      const ahead = Math.max(CHANGEOVER_AHEAD.time, CHANGEOVER_AHEAD.lengths * changeover);
      const soonest = Math.max(free, pins?.at(0)?.from ?? ready - ahead);
      free = bookings.book(op, crew, presence, soonest, changeover, solution.setter[op], solution.relief[op]);
      if (free === Infinity) return free;
      if (bookings.taskBlocker !== NOTHING) blocker = bookings.taskBlocker;
      placed.changeover[op] = changeover;
    }
    if (free > ready) placed.blocker[op] = blocker;

    let end = Math.max(ready, free, solution.notBefore[op]);
    const attended = attendedOf(floor, op, way);
    if (attended > 0) {
      end = bookings.book(op, crew, presence, end, attended, solution.runner[op], solution.relief[op]);
      if (bookings.taskBlocker !== NOTHING) placed.blocker[op] = bookings.taskBlocker;
    }
    placed.start[op] = attended > 0 ? bookings.taskStart : presence.from(end);
    return presence.after(end, unattendedOf(floor, op, way));
  }

  /** Its `runner` goes on with it wherever they belong, and nobody takes it up who is on another running step. */
  #placeRunning(op: number, way: Way, solution: Solution): number {
    const { floor, placed } = this;
    const bookings = this.#bookings;
    const { presence } = floor.machines[way.machine];
    const attended = attendedOf(floor, op, way);
    const own = beginnersOf(floor, op, way).find(({ person }) => person === solution.runner[op]);
    if (this.#machineLast[way.machine] !== NOTHING || (attended > 0 && !own)) return Infinity;
    let end = 0;
    if (own && attended > 0) {
      const crew = [way.team === NOBODY ? own : { ...own, speed: 100 }, ...this.crews.of(way)].sort(
        (a, b) => b.speed - a.speed,
      );
      this.#reserve(op, solution);
      const isAtOnce = goesOnAtOnce(floor, op, way, own);
      const first = this.#mayBeTakenOver(op, way, own) ? NOBODY : own.person;
      end = bookings.book(
        op,
        crew,
        presence,
        isAtOnce ? 0 : solution.notBefore[op],
        attended,
        first,
        solution.relief[op],
      );
      bookings.reserved.fill(0);
      if (isAtOnce && bookings.taskStart > 0) return Infinity;
    }
    placed.start[op] = attended > 0 ? bookings.taskStart : presence.from(0);
    return presence.after(end, unattendedOf(floor, op, way));
  }

  /** Whether the step goes to whoever ends it soonest: it names its person, who is of the crew and not there at the start. */
  #mayBeTakenOver(op: number, way: Way, { person, team, presence }: Hand): boolean {
    return (
      presence.from(0) > 0 &&
      this.floor.running.some((step) => step.op === op && step.team === team) &&
      this.crews.of(way).some((hand) => hand.person === person)
    );
  }

  /** Keeps the people of the other running steps free for as long as they could be on them from time 0. */
  #reserve(op: number, solution: Solution): void {
    const { floor } = this;
    for (const { op: other } of floor.running) {
      const way = floor.ways[other][solution.way[other]];
      const hand =
        other === op || way.machine === NO_MACHINE
          ? undefined
          : floor.machines[way.machine].hands.find(({ person }) => person === solution.runner[other]);
      if (!hand || !goesOnAtOnce(floor, other, way, hand)) continue;
      const length = Math.ceil((100 * attendedOf(floor, other, way)) / (way.team === NOBODY ? hand.speed : 100));
      this.#bookings.reserved[hand.person] = hand.presence.until(0, length);
    }
  }
}
