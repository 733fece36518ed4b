// Finds the people for a changeover or a run. Someone may leave it only when it is done, or when they or the machine go, so a
// piece takes the first gap in their timeline that is long enough for that. A piece costs about the number of people at the machine.
import type { CompiledMachine, Operator } from '../problem/problem.ts';
import { NOTHING, type Booking, type Pin } from './placement.ts';
import { Schedule } from './schedule.ts';

/** Which bookings give way to the operation that is being placed: those of operations whose `rank` is above `own`. */
export interface Precedence {
  /** By operation. */
  rank: Float64Array;
  own: number;
}

/** A changeover or an attended run. */
export interface Phase {
  machine: CompiledMachine;
  /** At full speed. */
  time: number;
  /** Who may begin it, and who may take it up later. The fastest come first. */
  beginners: Operator[];
  operators: Operator[];
  pins: readonly Pin[];
  /** Of two who would end it at the same time, this one takes it. */
  usual: number;
}

export class Labour {
  /** The operation that last held up the work that was last booked, or `NOTHING`. */
  blocker = NOTHING;
  /** The delay that is worth bearing, rather than fetch someone from another group. Reluctance counts as a share of it. */
  patience = 0;
  /** No work is looked for that begins after this time. */
  until = Infinity;
  readonly #schedule: Schedule;
  readonly #precedence: Precedence;
  /** Of the gap that was found last: its end, its position in the timeline, and the operation that it had to wait for. */
  #gapEnd = 0;
  #gapPosition = 0;
  #gapBlocker = NOTHING;

  constructor(schedule: Schedule, precedence: Precedence) {
    this.#schedule = schedule;
    this.#precedence = precedence;
  }

  /** The pieces of the work from `soonest` on, each with whoever would end it soonest. Undefined if it can never be done. */
  find(work: Phase, soonest: number): Booking | undefined {
    const { machine, pins } = work;
    let { usual } = work;
    let open = work.beginners;
    let last: Booking | undefined;
    let now = soonest;
    this.blocker = NOTHING;
    // In hundredths, so that it stays whole.
    for (let left = 100 * work.time, number = 0; left > 0; number++) {
      const candidates = number < pins.length ? pinned(open, pins[number]) : open;
      if (number < pins.length) now = Math.max(now, pins[number].from);
      let chosen: Operator | undefined;
      let least = Infinity;
      let from = 0;
      let to = 0;
      let blocker = NOTHING;
      for (const operator of candidates) {
        const length = Math.ceil(left / operator.speed);
        if (now + length >= least) break;
        const bias = operator.reluctance * (1 + this.patience) + (operator.person === usual ? 0 : UNUSUAL);
        const latest = Math.min(least - length - bias, number === 0 ? this.until + 1 : Infinity);
        const there = operator.availability.from(now);
        const start = there < latest ? this.#gapOf(operator, machine, there, length, latest) : Infinity;
        if (start === Infinity) continue;
        const cost = start + length + bias + this.#costOfFetching(operator.person, machine.group);
        if (cost >= least) continue;
        chosen = operator;
        least = cost;
        from = start;
        to = this.#gapEnd;
        blocker = this.#gapBlocker;
      }
      if (!chosen) return undefined;
      if (blocker !== NOTHING) this.blocker = blocker;
      last = { person: chosen.person, from, to, before: last };
      left -= (to - from) * chosen.speed;
      now = to;
      usual = chosen.person;
      if (number === 0) open = chosen.isGuest ? withGuest(work.operators, chosen) : work.operators;
    }
    return last;
  }

  /** For the gap that was found last. */
  #costOfFetching(person: number, group: number): number {
    const schedule = this.#schedule;
    if (!schedule.roster.hasMoves || this.#gapPosition === 0) return 0;
    return schedule.groupOf(schedule.people[person].op[this.#gapPosition - 1]) === group ? 0 : this.patience + FETCHED;
  }

  /** The first start from `soonest` on, and before `latest`, at which they are free until the work is done or they must leave it. */
  #gapOf(operator: Operator, machine: CompiledMachine, soonest: number, length: number, latest: number): number {
    const { person, availability, isGuest } = operator;
    const { roster, people } = this.#schedule;
    const { rank, own } = this.#precedence;
    const { from, to, op, count } = people[person];
    const isAlways = availability.isAlways && machine.availability.isAlways;
    const limit = Math.min(latest, operator.lastMeeting, operator.beginsBefore);
    let start = soonest;
    let next = people[person].firstAfter(start);
    this.#gapBlocker = NOTHING;
    while (start < limit) {
      let end = start + length;
      if (!isAlways) {
        const there = machine.availability.from(availability.from(start));
        if (there > start) {
          start = there;
          continue;
        }
        end = machine.availability.until(start, availability.until(start, end));
      }
      while (next < count && to[next] <= start) next++;
      let clash = next;
      while (clash < count && from[clash] < end && rank[op[clash]] > own) clash++;
      if (clash < count && from[clash] < end) {
        this.#gapBlocker = op[clash];
        start = to[clash];
        next = clash + 1;
        continue;
      }
      const admitted = isGuest ? start : roster.admits(person, machine.group, start, end);
      if (admitted === start) {
        this.#gapEnd = end;
        this.#gapPosition = next;
        return start;
      }
      start = admitted;
    }
    return Infinity;
  }
}

/** Each is less than a unit of time, as is the sum of both and any reluctance. So they only break ties. */
const UNUSUAL = 0.05;
const FETCHED = 0.4;

function pinned(candidates: Operator[], pin: Pin): Operator[] {
  const wanted = candidates.filter(({ person }) => person === pin.person);
  return wanted.length > 0 ? wanted : candidates;
}

/** A guest may come back to the work that they began, at any time. */
function withGuest(operators: Operator[], guest: Operator): Operator[] {
  return [{ ...guest, beginsBefore: Infinity }, ...operators].sort((a, b) => b.speed - a.speed);
}
