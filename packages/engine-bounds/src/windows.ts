// When each operation can be done, if it never waits for another job's work: forward from the releases, and backward from the
// due dates. At every moment it gets the fastest person who could be there.
import {
  attendedOf,
  type CompiledProblem,
  endWithoutMachine,
  lastOf,
  type Mode,
  NO_MACHINE,
  NOBODY,
  unattendedOf,
  Waits,
} from '@shopcrew/engine-core';
import { type Places, type Setting, supplyAt } from './allowed.ts';
import type { Supply } from './supply.ts';

/** A mode, with the machine and the people that can do it. */
interface Lane {
  mode: Mode;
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
    a.mode.attended === b.mode.attended &&
    a.mode.unattended === b.mode.unattended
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
  readonly #problem: CompiledProblem;
  /** By operation. Empty for one that is done outside. */
  readonly #lanes: Lane[][];

  constructor(setting: Setting, places: Places) {
    const { problem } = setting;
    const byOperation = (): Float64Array => new Float64Array(problem.operationCount);
    this.#problem = problem;
    this.#lanes = lanesOf(setting, places);
    this.opens = byOperation();
    this.attended = byOperation();
    this.held = byOperation();
    this.startsBy = byOperation();
    this.attendedBy = byOperation();
    this.endsBy = byOperation();

    const completion = new Float64Array(problem.jobCount);
    this.completion = completion;
    const ends = byOperation();
    const waits = new Waits(problem, (op) => ends[op]);
    for (const job of problem.jobOrder) {
      let time = problem.release[job];
      for (const earlier of problem.after[job]) time = Math.max(time, completion[earlier]);
      for (let op = problem.firstOperation[job]; op <= lastOf(problem, job) && time < Infinity; op++) {
        ends[op] = this.#forward(op, problem.isRunning[op] ? 0 : Math.max(time, problem.notBefore[op]));
        time = waits.after(op, ends[op]);
      }
      completion[job] = time;
      if (problem.weight[job] > 0 || time === Infinity) this.bound = Math.max(this.bound, time - problem.due[job]);
    }
  }

  /** Sets the latest times for no job to be more than `lateness` late, which is at least `bound`. */
  closeAt(lateness: number): void {
    const problem = this.#problem;
    for (let i = problem.jobCount - 1; i >= 0; i--) {
      const job = problem.jobOrder[i];
      let time = problem.weight[job] > 0 ? problem.due[job] + lateness : Infinity;
      for (const later of problem.before[job]) {
        const first = problem.firstOperation[later];
        if (!problem.isRunning[first]) time = Math.min(time, this.startsBy[first]);
      }
      for (let op = lastOf(problem, job); op >= problem.firstOperation[job]; op--) {
        time = this.#backward(op, problem.time.beforeWait(time, problem.wait[op]));
      }
    }
  }

  /** Returns the soonest end. */
  #forward(op: number, ready: number): number {
    const problem = this.#problem;
    const lanes = this.#lanes[op];
    this.opens[op] = ready;
    if (lanes.length === 0) return endWithoutMachine(problem, op, problem.modes[op][0], ready);
    let opens = Infinity;
    let ends = Infinity;
    let least = Infinity;
    let held = Infinity;
    for (const { mode, people, machine, free } of lanes) {
      const attended = attendedOf(problem, op, mode);
      const unattended = unattendedOf(problem, op, mode);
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
    const problem = this.#problem;
    const lanes = this.#lanes[op];
    let start =
      lanes.length === 0 || end === Infinity ? end - problem.attended[op] - problem.unattended[op] : -Infinity;
    let attendedBy = start;
    for (let i = 0; i < lanes.length && end < Infinity; i++) {
      const { mode, people, machine } = lanes[i];
      const alone = machine.before(end, 100 * unattendedOf(problem, op, mode));
      const from = people.before(alone, 100 * attendedOf(problem, op, mode));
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
  const { problem, supplies } = setting;
  const there = problem.machines.map((_, machine) => supplies.ofMachines([machine]));
  const free = new Float64Array(problem.machines.length);
  const running = new Map<number, Lane[]>();
  for (const { op } of problem.running) {
    const modes = problem.modes[op].filter(({ machine }) => machine !== NO_MACHINE);
    const lanes = modes.map((mode) => ({
      mode,
      people: supplyAt(setting, undefined, mode.machine, mode.team),
      machine: there[mode.machine],
      free: 0,
    }));
    running.set(op, lanes);
    if (lanes.length !== 1) continue;
    const [{ mode, people, machine }] = lanes;
    const end = machine.after(
      people.after(0, 100 * attendedOf(problem, op, mode)),
      100 * unattendedOf(problem, op, mode),
    );
    if (end < Infinity) free[mode.machine] = end;
  }

  const eligible = new Map<number, Supply>();
  const laneOf = (mode: Mode): Lane => {
    const key = (mode.team - NOBODY) * problem.machines.length + mode.machine;
    const people = eligible.get(key) ?? supplyAt(setting, places, mode.machine, mode.team);
    eligible.set(key, people);
    return { mode, people, machine: there[mode.machine], free: free[mode.machine] };
  };
  const known = new Map<Mode[], Lane[]>();
  return problem.modes.map((modes, op) => {
    let lanes = running.get(op) ?? known.get(modes);
    if (lanes) return lanes;
    lanes =
      modes[0].machine === NO_MACHINE
        ? []
        : modes.map(laneOf).filter((lane, i, all) => i === 0 || !isSame(lane, all[i - 1]));
    known.set(modes, lanes);
    return lanes;
  });
}
