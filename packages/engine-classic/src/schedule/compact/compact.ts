// The last pass. Each operation in turn goes to the first time at which its job is ready and a machine and a person are idle
// for long enough, with all others where they are. Starts only fall, so the sweeps end, and the last one shows that nothing
// can start sooner. A machine's gap for which nobody is free is remembered, so that a queue does not try it again and again.
// That may go stale when something moves, but not in the last sweep, in which nothing does.
import { completionOf, copySchedule, emptySchedule, type IndexedSchedule } from '@shopcrew/core-model/indexed';
import { Budget, sweepUntilStill, type Wanted } from '@shopcrew/primitives';
import type { StaffedShop } from '../staffed-shop.ts';
import { IdleTimes } from './idle-times.ts';

/** In a budget's units. It only sets how often the clock is asked. */
const EFFORT_A_TRY = 10;

class Compactor {
  readonly idle: IdleTimes;
  readonly #staffed: StaffedShop;
  readonly #schedule: IndexedSchedule;

  constructor(staffed: StaffedShop, schedule: IndexedSchedule) {
    this.idle = new IdleTimes(staffed, schedule);
    this.#staffed = staffed;
    this.#schedule = schedule;
  }

  /** Returns whether it could start sooner. */
  advance(op: number): boolean {
    const { job, firstOperation, release, duration } = this.#staffed.shop;
    const { start } = this.#schedule;
    const ready = op === firstOperation[job[op]] ? release[job[op]] : start[op - 1] + duration[op - 1];
    if (ready >= start[op]) return false;
    const soonest = duration[op] === 0 ? ready : this.#soonest(op, ready);
    if (soonest >= start[op]) return false;
    start[op] = soonest;
    if (duration[op] > 0) this.#book(op);
    return true;
  }

  #wanted(op: number, ready: number, before: number): Wanted {
    const length = this.#staffed.shop.duration[op];
    return { ready, before, length, work: length };
  }

  #soonest(op: number, ready: number): number {
    const inPlace = this.#whenStaffed(op, Math.max(ready, this.idle.machines.freeBefore(op)));
    if (inPlace === ready) return ready;
    const wanted = this.#wanted(op, ready, inPlace);
    const gap = this.idle.machinesFor(op).find(wanted, (each) => {
      const staffed = this.#whenStaffed(op, Math.max(ready, each.from));
      if (staffed >= inPlace || staffed + wanted.length <= each.to) return true;
      // A gap that ends later may yet serve an operation that frees its own person by moving.
      if (each.from >= ready && each.to <= this.#schedule.start[op]) each.room = wanted.length - 1;
      return false;
    });
    return gap ? Math.min(inPlace, this.#whenStaffed(op, Math.max(ready, gap.from))) : inPlace;
  }

  /** The first time from `from` on at which someone is free for it. */
  #whenStaffed(op: number, from: number): number {
    const { workers, ofStaff, ofFloaters } = this.idle;
    const group = this.#staffed.shop.group[op];
    let soonest = workers.freeBefore(op);
    if (soonest <= from) return from;
    const wanted = this.#wanted(op, from, soonest);
    soonest = ofStaff[group].find(wanted)?.from ?? soonest;
    for (const gaps of ofFloaters[group]) soonest = Math.min(soonest, gaps.find(wanted)?.from ?? soonest);
    return Math.max(from, soonest);
  }

  /** Moves it to its new start. It keeps its machine if it can. */
  #book(op: number): void {
    const { machines, workers } = this.idle;
    const { start, machine, worker } = this.#schedule;
    const wanted = this.#wanted(op, start[op], start[op] + 1);
    const end = start[op] + wanted.length;
    machines.remove(op);
    workers.remove(op);
    const nextOnMachine =
      machines.freeBefore(machines.next[op]) <= start[op]
        ? machines.next[op]
        : this.idle.machinesFor(op).find({ ...wanted, work: 0 })?.next;
    const nextOfWorker = this.#placeWithWorker(op, wanted);
    if (nextOnMachine === undefined || nextOfWorker === undefined) throw new Error('A gap that was found is gone');
    machines.insert(op, nextOnMachine, start[op], end);
    workers.insert(op, nextOfWorker, start[op], end);
    machine[op] = machines.lane[op];
    worker[op] = workers.lane[op];
  }

  /** What it comes before: with its own person or another of the group, or else with the floater who moves least for it. */
  #placeWithWorker(op: number, wanted: Wanted): number | undefined {
    const { shop, allocation } = this.#staffed;
    const { workers, ofStaff, ofFloaters } = this.idle;
    const group = shop.group[op];
    const own = workers.next[op];
    if (allocation.group[workers.lane[op]] === group && workers.freeBefore(own) <= wanted.ready) return own;
    let best = ofStaff[group].find(wanted)?.next;
    if (best !== undefined) return best;
    let fewest = Infinity;
    for (const gaps of ofFloaters[group]) {
      gaps.find(wanted, ({ next }) => {
        const moves = this.#movesAdded(op, next);
        if (moves < fewest) best = next;
        fewest = Math.min(fewest, moves);
        return fewest === 0;
      });
    }
    return best;
  }

  #movesAdded(op: number, next: number): number {
    const { workers } = this.idle;
    const { group } = this.#staffed.shop;
    const moves = (a: number, b: number): number =>
      Number(!workers.isHead(a) && !workers.isHead(b) && group[a] !== group[b]);
    const previous = workers.previous[next];
    return moves(previous, op) + moves(op, next) - moves(previous, next);
  }
}

/**
 * A schedule of the whole shop in which nothing starts later, and nothing could start sooner unless another moved. If it
 * must stop, the schedule is sound but may still have gaps.
 */
export function compactSchedule(
  staffed: StaffedShop,
  from: IndexedSchedule,
  mustStop?: () => boolean,
): IndexedSchedule {
  const budget = new Budget(Infinity, -Infinity, mustStop);
  if (!budget.allows()) return from;
  const { shop } = staffed;
  const schedule = copySchedule(from, emptySchedule(shop));
  const compactor = new Compactor(staffed, schedule);
  function advance(op: number): boolean {
    budget.spent += EFFORT_A_TRY;
    return budget.allows() && compactor.advance(op);
  }
  sweepUntilStill(schedule.start, advance, () => compactor.idle.forget());
  schedule.lmax = shop.due.reduce(
    (lmax, due, job) => Math.max(lmax, completionOf(shop, schedule, job) - due),
    -Infinity,
  );
  return schedule;
}
