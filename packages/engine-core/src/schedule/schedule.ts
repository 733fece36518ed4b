// The one routine that places work. Operations are placed one after another. Each goes behind all that is on its machine
// already, so its changeover is known, and its changeover and run are then booked with people. The last operations can be taken
// off again as cheaply as they were placed.
import { Bookings } from '@shopcrew/engine-exact';
import {
  attendedOf,
  type CompiledProblem,
  endWithoutMachine,
  lastOf,
  type Mode,
  NO_MACHINE,
  NOBODY,
  type Operator,
  unattendedOf,
} from '../problem/problem.ts';
import { beginnersOf, goesOnAtOnce } from '../problem/running.ts';
import { Waits } from '../problem/waits.ts';
import { NOTHING, Times } from './placement.ts';
import { EligibleOperators } from './roster.ts';
import type { Solution } from './solution.ts';
import type { Timeline } from './timeline.ts';

/** A changeover begins at most so long before its job is ready, or so many times its own length if that is more. */
const CHANGEOVER_AHEAD = { time: 1440, lengths: 8 };

export class Schedule {
  readonly problem: CompiledProblem;
  readonly times: Times;
  readonly timelines: Timeline[];
  /** By machine: when it is free, what it is then set up for, and the operation that it last had. */
  readonly machineFree: Float64Array;
  readonly machineFamily: Int32Array;
  readonly #machineLast: Int32Array;
  eligible: EligibleOperators;
  /** How many operations are placed. */
  depth = 0;
  /** By position: the machine that was taken, or `NO_MACHINE`, and the operation that it had before. */
  readonly #taken: Int32Array;
  readonly #previous: Int32Array;
  readonly #waits: Waits;
  readonly #bookings: Bookings;

  constructor(problem: CompiledProblem, allocation: Int32Array) {
    this.problem = problem;
    this.times = new Times(problem.operationCount);
    this.#bookings = new Bookings(problem, this.times);
    this.timelines = this.#bookings.timelines;
    this.machineFree = new Float64Array(problem.machines.length);
    this.machineFamily = Int32Array.from(problem.machines, ({ family }) => family);
    this.#machineLast = new Int32Array(problem.machines.length).fill(NOTHING);
    this.eligible = new EligibleOperators(problem, allocation);
    this.#taken = new Int32Array(problem.operationCount);
    this.#previous = new Int32Array(problem.operationCount);
    this.#waits = new Waits(problem);
  }

  /** When the operation's job lets it start. All that it waits for must be placed. */
  readyAt(op: number): number {
    const { problem, times } = this;
    const job = problem.job[op];
    if (op > problem.firstOperation[job]) return times.nextReady[op - 1];
    let ready = problem.release[job];
    for (const earlier of problem.after[job]) ready = Math.max(ready, times.nextReady[lastOf(problem, earlier)]);
    return ready;
  }

  /** Places the operation next, as early as its choices allow. If that is never, it returns false and changes nothing. */
  place(op: number, solution: Solution): boolean {
    const { problem, times } = this;
    const mode = problem.modes[op][solution.mode[op]];
    const length = attendedOf(problem, op, mode) + unattendedOf(problem, op, mode);
    const ready = this.readyAt(op);
    const takesMachine = mode.machine !== NO_MACHINE && length > 0;
    times.changeover[op] = 0;
    times.blocker[op] = this.#blockerInJob(op, ready);
    times.start[op] = ready;
    times.end[op] = takesMachine
      ? this.#placeOnMachine(op, mode, ready, solution)
      : endWithoutMachine(problem, op, mode, ready);
    times.nextReady[op] = this.#waits.after(op, times.end);
    if (times.nextReady[op] === Infinity || times.end[op] > problem.lastEnd) {
      this.#bookings.removeFrom(times.firstPiece[this.depth]);
      return false;
    }
    times.firstPiece[this.depth + 1] = this.#bookings.count;
    this.#take(op, takesMachine ? mode.machine : NO_MACHINE);
    return true;
  }

  /** Places the operation next just as it was in `source`, whose earlier operations must be the same as the schedule's. */
  replace(op: number, solution: Solution, source: Times): void {
    const { times } = this;
    times.copyFrom(source, this.depth, op);
    this.#bookings.restoreUpTo(times.firstPiece[this.depth + 1], op);
    this.#take(op, times.end[op] > times.start[op] ? this.problem.modes[op][solution.mode[op]].machine : NO_MACHINE);
  }

  /** Takes operations off until `depth` are left. */
  undoTo(depth: number): void {
    const { problem, times } = this;
    if (depth >= this.depth) return;
    this.#bookings.removeFrom(times.firstPiece[depth]);
    while (this.depth > depth) {
      const machine = this.#taken[--this.depth];
      if (machine === NO_MACHINE) continue;
      const previous = this.#previous[this.depth];
      this.#machineLast[machine] = previous;
      this.machineFree[machine] = previous === NOTHING ? 0 : times.end[previous];
      this.machineFamily[machine] = previous === NOTHING ? problem.machines[machine].family : problem.family[previous];
    }
  }

  /** Places a whole solution on an empty schedule, under its allocation. Returns false if some operation can never be done. */
  placeAll(solution: Solution): boolean {
    this.undoTo(0);
    this.eligible = new EligibleOperators(this.problem, solution.allocation);
    return solution.order.every((op) => this.place(op, solution));
  }

  #take(op: number, machine: number): void {
    this.#taken[this.depth] = machine;
    if (machine !== NO_MACHINE) {
      this.#previous[this.depth] = this.#machineLast[machine];
      this.#machineLast[machine] = op;
      this.machineFree[machine] = this.times.end[op];
      this.machineFamily[machine] = this.problem.family[op];
    }
    this.depth++;
  }

  #blockerInJob(op: number, ready: number): number {
    const { problem, times } = this;
    const job = problem.job[op];
    if (op > problem.firstOperation[job]) return op - 1;
    for (const earlier of problem.after[job]) {
      if (times.nextReady[lastOf(problem, earlier)] === ready) return lastOf(problem, earlier);
    }
    return NOTHING;
  }

  /** Returns its end, which is Infinity if it can never be done. */
  #placeOnMachine(op: number, mode: Mode, ready: number, solution: Solution): number {
    const { problem, times } = this;
    const { availability, changeovers } = problem.machines[mode.machine];
    const bookings = this.#bookings;
    const pins = solution.pins?.[op];
    bookings.begin(pins);
    if (problem.isRunning[op]) return this.#placeRunning(op, mode, solution);
    const operators = this.eligible.of(mode);
    let free = this.machineFree[mode.machine];
    let blocker = this.#machineLast[mode.machine];

    const changeover = changeovers.time(this.machineFamily[mode.machine], problem.family[op]);
    if (changeover > 0) {
      const ahead = Math.max(CHANGEOVER_AHEAD.time, CHANGEOVER_AHEAD.lengths * changeover);
      const soonest = Math.max(free, pins?.at(0)?.from ?? ready - ahead);
      free = bookings.book(op, operators, availability, soonest, changeover, solution.setter[op], solution.relief[op]);
      if (free === Infinity) return free;
      if (bookings.taskBlocker !== NOTHING) blocker = bookings.taskBlocker;
      times.changeover[op] = changeover;
    }
    if (free > ready) times.blocker[op] = blocker;

    let end = Math.max(ready, free, solution.notBefore[op]);
    const attended = attendedOf(problem, op, mode);
    if (attended > 0) {
      end = bookings.book(op, operators, availability, end, attended, solution.runner[op], solution.relief[op]);
      if (bookings.taskBlocker !== NOTHING) times.blocker[op] = bookings.taskBlocker;
    }
    times.start[op] = attended > 0 ? bookings.taskStart : availability.from(end);
    return availability.after(end, unattendedOf(problem, op, mode));
  }

  /** Its `runner` goes on with it wherever they belong, and nobody takes it up who is on another running step. */
  #placeRunning(op: number, mode: Mode, solution: Solution): number {
    const { problem, times } = this;
    const bookings = this.#bookings;
    const { availability } = problem.machines[mode.machine];
    const attended = attendedOf(problem, op, mode);
    const own = beginnersOf(problem, op, mode).find(({ person }) => person === solution.runner[op]);
    if (this.#machineLast[mode.machine] !== NOTHING || (attended > 0 && !own)) return Infinity;
    let end = 0;
    if (own && attended > 0) {
      const operators = [mode.team === NOBODY ? own : { ...own, speed: 100 }, ...this.eligible.of(mode)].sort(
        (a, b) => b.speed - a.speed,
      );
      this.#reserve(op, solution);
      const isAtOnce = goesOnAtOnce(problem, op, mode, own);
      const first = this.#mayBeTakenOver(op, mode, own) ? NOBODY : own.person;
      end = bookings.book(
        op,
        operators,
        availability,
        isAtOnce ? 0 : solution.notBefore[op],
        attended,
        first,
        solution.relief[op],
      );
      bookings.reserved.fill(0);
      if (isAtOnce && bookings.taskStart > 0) return Infinity;
    }
    times.start[op] = attended > 0 ? bookings.taskStart : availability.from(0);
    return availability.after(end, unattendedOf(problem, op, mode));
  }

  /** Whether the step goes to whoever ends it soonest: it names its person, who is eligible and not there at the start. */
  #mayBeTakenOver(op: number, mode: Mode, { person, team, availability }: Operator): boolean {
    return (
      availability.from(0) > 0 &&
      this.problem.running.some((step) => step.op === op && step.team === team) &&
      this.eligible.of(mode).some((operator) => operator.person === person)
    );
  }

  /** Keeps the people of the other running steps free for as long as they could be on them from time 0. */
  #reserve(op: number, solution: Solution): void {
    const { problem } = this;
    for (const { op: other } of problem.running) {
      const mode = problem.modes[other][solution.mode[other]];
      const operator =
        other === op || mode.machine === NO_MACHINE
          ? undefined
          : problem.machines[mode.machine].operators.find(({ person }) => person === solution.runner[other]);
      if (!operator || !goesOnAtOnce(problem, other, mode, operator)) continue;
      const length = Math.ceil(
        (100 * attendedOf(problem, other, mode)) / (mode.team === NOBODY ? operator.speed : 100),
      );
      this.#bookings.reserved[operator.person] = operator.availability.until(0, length);
    }
  }
}
