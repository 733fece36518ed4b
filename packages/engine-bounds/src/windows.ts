// When each operation can be done, if it never waits for another job's work: forward from the releases, and backward from the
// due dates. At every moment it gets the fastest person who could be there.
import {
  attendedOf,
  endWithoutMachine,
  type Floor,
  lastOf,
  NO_MACHINE,
  NOBODY,
  unattendedOf,
  Waits,
  type Way,
} from '@shopcrew/engine-core';
import { type Places, type Setting, supplyAt } from './allowed.ts';
import type { Supply } from './supply.ts';

/** A way, with what can work on it. */
interface Lane {
  way: Way;
  people: Supply;
  machine: Supply;
  /** A running step holds the machine until then. */
  free: number;
}

function isSame(a: Lane, b: Lane): boolean {
  return (
    a.people === b.people &&
    a.machine === b.machine &&
    a.free === b.free &&
    a.way.attended === b.way.attended &&
    a.way.unattended === b.way.unattended
  );
}

export class Windows {
  /** The lateness that the routes alone force. Infinity if some operation can never be done. */
  readonly bound: number = -Infinity;
  /** By job: its soonest completion. */
  readonly completion: Float64Array;
  /** By operation: its soonest start, and the least of its attended work and of its time on a machine. */
  readonly opens: Float64Array;
  readonly attended: Float64Array;
  readonly held: Float64Array;
  /** By operation, as of the last `closeAt`: its latest start, and the latest end of its attended run and of all of it. */
  readonly startsBy: Float64Array;
  readonly attendedBy: Float64Array;
  readonly endsBy: Float64Array;
  readonly #floor: Floor;
  /** By operation. Empty for one that is done outside. */
  readonly #lanes: Lane[][];

  constructor(setting: Setting, places: Places) {
    const { floor } = setting;
    const byOperation = (): Float64Array => new Float64Array(floor.operationCount);
    this.#floor = floor;
    this.#lanes = lanesOf(setting, places);
    this.opens = byOperation();
    this.attended = byOperation();
    this.held = byOperation();
    this.startsBy = byOperation();
    this.attendedBy = byOperation();
    this.endsBy = byOperation();

    const completion = new Float64Array(floor.jobCount);
    this.completion = completion;
    const waits = new Waits(floor);
    const ends = byOperation();
    for (const job of floor.jobOrder) {
      let time = floor.release[job];
      for (const earlier of floor.after[job]) time = Math.max(time, completion[earlier]);
      for (let op = floor.firstOperation[job]; op <= lastOf(floor, job) && time < Infinity; op++) {
        ends[op] = this.#forward(op, floor.isRunning[op] ? 0 : time);
        time = waits.after(op, ends);
      }
      completion[job] = time;
      if (floor.weight[job] > 0 || time === Infinity) this.bound = Math.max(this.bound, time - floor.due[job]);
    }
  }

  /** Sets the latest times for no job to be more than `lateness` late, which is at least `bound`. */
  closeAt(lateness: number): void {
    const floor = this.#floor;
    for (let i = floor.jobCount - 1; i >= 0; i--) {
      const job = floor.jobOrder[i];
      let time = floor.weight[job] > 0 ? floor.due[job] + lateness : Infinity;
      for (const later of floor.before[job]) {
        const first = floor.firstOperation[later];
        if (!floor.isRunning[first]) time = Math.min(time, this.startsBy[first]);
      }
      for (let op = lastOf(floor, job); op >= floor.firstOperation[job]; op--) {
        time = this.#backward(op, floor.time.beforeWait(time, floor.wait[op]));
      }
    }
  }

  /** Returns the soonest end. */
  #forward(op: number, ready: number): number {
    const floor = this.#floor;
    const lanes = this.#lanes[op];
    this.opens[op] = ready;
    if (lanes.length === 0) return endWithoutMachine(floor, op, floor.ways[op][0], ready);
    let opens = Infinity;
    let ends = Infinity;
    let least = Infinity;
    let held = Infinity;
    for (const { way, people, machine, free } of lanes) {
      const attended = attendedOf(floor, op, way);
      const unattended = unattendedOf(floor, op, way);
      if (attended > 0 && people.peak === 0) continue;
      const from = attended + unattended > 0 ? Math.max(ready, free) : ready;
      opens = Math.min(opens, attended > 0 ? people.after(from, 1) - 1 : from);
      ends = Math.min(ends, machine.after(people.after(from, 100 * attended), 100 * unattended));
      least = Math.min(least, attended);
      held = Math.min(held, (attended > 0 ? Math.ceil((100 * attended) / people.peak) : 0) + unattended);
    }
    this.opens[op] = opens;
    this.attended[op] = least;
    this.held[op] = held;
    return ends;
  }

  /** Returns the latest start. */
  #backward(op: number, end: number): number {
    const floor = this.#floor;
    const lanes = this.#lanes[op];
    let start = lanes.length === 0 || end === Infinity ? end - floor.attended[op] - floor.unattended[op] : -Infinity;
    let attendedBy = start;
    for (let i = 0; i < lanes.length && end < Infinity; i++) {
      const { way, people, machine } = lanes[i];
      const alone = machine.before(end, 100 * unattendedOf(floor, op, way));
      const from = people.before(alone, 100 * attendedOf(floor, op, way));
      if (from > start) start = from;
      if (from >= this.opens[op] && alone > attendedBy) attendedBy = alone;
    }
    this.startsBy[op] = start;
    this.attendedBy[op] = attendedBy;
    this.endsBy[op] = end;
    return start;
  }
}

function lanesOf(setting: Setting, places: Places): Lane[][] {
  const { floor, supplies } = setting;
  const there = floor.machines.map((_, machine) => supplies.ofMachines([machine]));
  const free = new Float64Array(floor.machines.length);
  const running = new Map<number, Lane[]>();
  for (const { op } of floor.running) {
    const ways = floor.ways[op].filter(({ machine }) => machine !== NO_MACHINE);
    const lanes = ways.map((way) => ({
      way,
      people: supplyAt(setting, undefined, way.machine, way.team),
      machine: there[way.machine],
      free: 0,
    }));
    running.set(op, lanes);
    if (lanes.length !== 1) continue;
    const [{ way, people, machine }] = lanes;
    const end = machine.after(people.after(0, 100 * attendedOf(floor, op, way)), 100 * unattendedOf(floor, op, way));
    if (end < Infinity) free[way.machine] = end;
  }

  const crews = new Map<number, Supply>();
  const laneOf = (way: Way): Lane => {
    const key = (way.team - NOBODY) * floor.machines.length + way.machine;
    const people = crews.get(key) ?? supplyAt(setting, places, way.machine, way.team);
    crews.set(key, people);
    return { way, people, machine: there[way.machine], free: free[way.machine] };
  };
  const known = new Map<Way[], Lane[]>();
  return floor.ways.map((ways, op) => {
    let lanes = running.get(op) ?? known.get(ways);
    if (lanes) return lanes;
    lanes =
      ways[0].machine === NO_MACHINE
        ? []
        : ways.map(laneOf).filter((lane, i, all) => i === 0 || !isSame(lane, all[i - 1]));
    known.set(ways, lanes);
    return lanes;
  });
}
