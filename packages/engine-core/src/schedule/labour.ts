// Books the pieces of a task with its people. A person may leave a task only when it is done, or when they or the machine go, so a
// piece takes the first gap in their timeline that is long enough for that. A piece costs about the number of people at the machine.
import type { Availability } from '../problem/availability.ts';
import { type CompiledProblem, NOBODY, type Operator } from '../problem/problem.ts';
import { NOTHING, type Times } from './placement.ts';
import type { Pin } from './solution.ts';
import { Timeline } from './timeline.ts';

export class Bookings {
  readonly timelines: Timeline[];
  /** By person: no piece of theirs may begin before then. */
  readonly reserved: Float64Array;
  /** How many pieces are booked. */
  count = 0;
  /** Of the task that was booked last: its start, and the operation that held it up. */
  taskStart = 0;
  taskBlocker = NOTHING;
  readonly #times: Times;
  /** Of the operation that is being booked: its pins, its first piece, and who was on it last. */
  #pins: Pin[] | undefined;
  #firstPiece = 0;
  #lastPerson = NOBODY;
  /** Of the piece that `#gapOf` found last: its end, and the operation that it had to wait for. */
  #gapEnd = 0;
  #gapBlocker = NOTHING;

  constructor(problem: CompiledProblem, times: Times) {
    this.timelines = problem.people.map(() => new Timeline());
    this.reserved = new Float64Array(problem.people.length);
    this.#times = times;
  }

  /** Comes before the tasks of each operation. */
  begin(pins: Pin[] | undefined): void {
    this.#pins = pins;
    this.#firstPiece = this.count;
    this.#lastPerson = NOBODY;
  }

  /** Books the operation's pieces up to `end`, whose times are set already. */
  restoreUpTo(end: number, op: number): void {
    const { person, from, to } = this.#times;
    for (; this.count < end; this.count++) this.timelines[person[this.count]].add(from[this.count], to[this.count], op);
  }

  removeFrom(first: number): void {
    const { person, from } = this.#times;
    while (this.count > first) {
      this.count--;
      this.timelines[person[this.count]].remove(from[this.count]);
    }
  }

  /** Books the pieces of one task from `soonest` on, and returns its end. Each goes to whoever would end the task soonest. */
  book(
    op: number,
    operators: Operator[],
    machine: Availability,
    soonest: number,
    work: number,
    first: number,
    relief: number,
  ): number {
    let now = soonest;
    let wanted = first;
    this.taskBlocker = NOTHING;
    // In hundredths, so that it stays whole.
    for (let left = 100 * work; left > 0; wanted = relief) {
      const pin = this.#pins?.at(this.count - this.#firstPiece);
      if (pin) {
        wanted = pin.person;
        now = Math.max(now, pin.from);
      }
      const only = wanted !== NOBODY && operators.some(({ person }) => person === wanted) ? wanted : NOBODY;
      let chosen: Operator | undefined;
      let finish = Infinity;
      let start = 0;
      let end = 0;
      let blocker = NOTHING;
      for (const operator of operators) {
        if (only !== NOBODY && operator.person !== only) continue;
        const length = operator.speed === 100 && left % 100 === 0 ? left / 100 : Math.ceil(left / operator.speed);
        if (now + length > finish) break;
        // Of two who would end it at the same time, the one who was on it last goes on.
        const latest = finish - length - (operator.person === this.#lastPerson ? 0 : 1);
        const gap = this.#gapOf(operator, machine, now, length, latest);
        if (gap > latest || gap === Infinity) continue;
        chosen = operator;
        finish = gap + length;
        start = gap;
        end = this.#gapEnd;
        blocker = this.#gapBlocker;
      }
      if (!chosen) return Infinity;
      if (left === 100 * work) this.taskStart = start;
      if (blocker !== NOTHING && blocker !== op) this.taskBlocker = blocker;
      this.#times.setPiece(this.count++, chosen.person, start, end);
      this.timelines[chosen.person].add(start, end, op);
      this.#lastPerson = chosen.person;
      left -= (end - start) * chosen.speed;
      now = end;
    }
    return now;
  }

  /** The first start from `soonest` on at which they are free until the work is done, or until they or the machine go. */
  #gapOf(
    { person, availability, lastMeeting }: Operator,
    machine: Availability,
    soonest: number,
    length: number,
    latest: number,
  ): number {
    const timeline = this.timelines[person];
    const isAlways = availability.isAlways && machine.isAlways;
    let start = Math.max(soonest, this.reserved[person]);
    let next = timeline.firstAfter(start);
    this.#gapBlocker = NOTHING;
    while (start <= latest && start < lastMeeting) {
      let end = start + length;
      if (!isAlways) {
        const there = machine.from(availability.from(start));
        if (there > start) {
          start = there;
          continue;
        }
        end = machine.until(start, availability.until(start, end));
      }
      while (next < timeline.count && timeline.to[next] <= start) next++;
      if (next === timeline.count || timeline.from[next] >= end) {
        this.#gapEnd = end;
        return start;
      }
      this.#gapBlocker = timeline.op[next];
      start = timeline.to[next++];
    }
    return Infinity;
  }
}
