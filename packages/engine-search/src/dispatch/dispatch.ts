// A plan in one pass, in the manner of the Virtual Factory. Whenever a group has a machine and a person free, it takes the
// most pressing of its waiting operations, with a charge for a changeover, for idle time and for a slower machine.
// A pass costs about `candidates` × modes for each operation.
import {
  attendedOf,
  beginSchedule,
  BEST_MODE,
  type Choices,
  type CompiledProblem,
  NO_MACHINE,
  NO_WISH,
  NOBODY,
  type Operator,
  placeAnyhow,
  type Placement,
  Repair,
  type Schedule,
  unattendedOf,
} from '@shopcrew/engine-core';
import { IndexedHeap } from '@shopcrew/primitives';
import { placeLocks } from '../locks.ts';
import type { Objective } from '../objective.ts';
import { DISPATCH } from '../tuning.ts';
import { Priorities, Queue, type Ranking } from './priorities.ts';

/** Each charge is in slack for a unit of time. */
export interface Rule extends Ranking {
  changeover: number;
  idle: number;
  slower: number;
  /** In mean durations: how long before it is ready an operation is considered. */
  lookAhead: number;
}

export class Dispatcher {
  readonly #problem: CompiledProblem;
  readonly #objective: Objective | undefined;
  /** In the pass that is under way. By machine: when its last work ends, and its family. By person: when their last work ends. */
  readonly #machineFree: Float64Array;
  readonly #machineFamily: Int32Array;
  readonly #personFree: Float64Array;
  /** By operation: how much longer than its shortest time it has lately taken from being ready to letting its job go on. */
  readonly delay: Float64Array;

  /** By job: how much later it is treated as being due. */
  readonly bias: Float64Array;

  constructor(problem: CompiledProblem, objective?: Objective) {
    this.#problem = problem;
    this.#objective = objective;
    this.#machineFree = new Float64Array(problem.machines.length);
    this.#machineFamily = new Int32Array(problem.machines.length);
    this.#personFree = new Float64Array(problem.people.length);
    this.bias = new Float64Array(problem.jobCount);
    this.delay = problem.wait.slice();
  }

  /** A whole schedule, or the operation that could not be placed. Of the choices, only those for the running steps count. */
  run(choices: Choices, rule: Rule): Schedule | number {
    const problem = this.#problem;
    const repair = beginSchedule(problem, choices);
    if (typeof repair === 'number') return repair;
    const { schedule } = repair;
    this.#machineFree.fill(0);
    this.#machineFamily.set(problem.machines.map(({ family }) => family));
    this.#personFree.fill(0);
    for (const { op } of problem.running) this.#note(op, schedule.at(op));
    return placeLocks(repair) ?? this.#placeRest(repair, rule) ?? schedule;
  }

  /** Learns from a plan. */
  revise(schedule: Schedule): void {
    const { shortest } = this.#problem;
    for (let op = 0; op < this.delay.length; op++) {
      const delay = schedule.at(op).nextReady - schedule.readyAt(op) - shortest[op];
      this.delay[op] += DISPATCH.learning * (delay - this.delay[op]);
    }
  }

  #placeRest(repair: Repair, rule: Rule): number | undefined {
    const problem = this.#problem;
    const { schedule } = repair;
    const { shortest, arcsOut, modes, anchors } = problem;
    const priorities = new Priorities(problem, rule, { shortest, delay: this.delay, bias: this.bias }, this.#objective);
    const queues = problem.machinesOf.map(() => new Queue(priorities));
    const arrivals = new IndexedHeap(problem.operationCount);
    const groups = new IndexedHeap(problem.groupCount);
    function arriveIfReady(op: number): void {
      const ready = schedule.placements[op] ? Infinity : schedule.readyAt(op);
      if (ready < Infinity) arrivals.set(op, Math.floor(ready - rule.lookAhead * problem.meanDuration));
    }
    for (let op = 0; op < problem.operationCount; op++) arriveIfReady(op);

    while (arrivals.size + groups.size > 0) {
      const now = Math.min(arrivals.topKey, groups.topKey);
      let choice: { op: number; mode: number };
      if (arrivals.size > 0 && arrivals.topKey <= groups.topKey) {
        const op = arrivals.pop();
        const mode = modes[op].find((each) => schedule.roster.canDo(op, each));
        if (!mode) return op;
        if (mode.machine !== NO_MACHINE && shortest[op] > 0) {
          const { group } = problem.machines[mode.machine];
          queues[group].add(op);
          if (!groups.has(group)) groups.set(group, this.#freeAt(schedule, group, now));
          continue;
        }
        choice = { op, mode: BEST_MODE };
      } else choice = this.#takeBest(schedule, queues[groups.top], now, rule);
      const { op, mode } = choice;
      if (!placeAnyhow(repair, op, anchors[op] ? BEST_MODE : mode, NO_WISH, now)) return op;
      this.#note(op, schedule.at(op));
      if (mode !== BEST_MODE) {
        const group = groups.top;
        if (queues[group].size > 0) groups.set(group, this.#freeAt(schedule, group, now));
        else groups.delete(group);
      }
      for (let arc = arcsOut.start[op]; arc < arcsOut.start[op + 1]; arc++) arriveIfReady(arcsOut.items[arc]);
    }
    return undefined;
  }

  #note(op: number, { machine, end, run, changeover }: Placement): void {
    if (machine === NO_MACHINE) return;
    if (end > this.#machineFree[machine]) this.#machineFamily[machine] = this.#problem.family[op];
    this.#machineFree[machine] = Math.max(end, this.#machineFree[machine]);
    for (let piece = run ?? changeover; piece; piece = piece.before) {
      this.#personFree[piece.person] = Math.max(piece.to, this.#personFree[piece.person]);
    }
  }

  #firstFree({ roster }: Schedule, operators: Operator[], group: number, now: number): number {
    let first = operators.length === 0 ? 0 : Infinity;
    for (const { person, availability } of operators) {
      const there = availability.from(Math.max(now, this.#personFree[person]));
      if (there < first) first = Math.min(first, roster.admits(person, group, there, there + 1));
    }
    return first;
  }

  /** About when the group next has a machine and a person free. */
  #freeAt(schedule: Schedule, group: number, now: number): number {
    const machineFree = this.#machineFree;
    const machines = this.#problem.machinesOf[group];
    let first = machines[0];
    for (const machine of machines) if (machineFree[machine] < machineFree[first]) first = machine;
    const free = Math.max(now, machineFree[first]);
    const person = this.#firstFree(
      schedule,
      schedule.roster.operatorsOf({ machine: first, team: NOBODY }),
      group,
      free,
    );
    return Math.max(free, person === Infinity ? 0 : person);
  }

  /** Takes the best operation out of the queue. */
  #takeBest(schedule: Schedule, queue: Queue, now: number, rule: Rule): { op: number; mode: number } {
    const problem = this.#problem;
    const { ops, keys, count } = queue.mostPressing(now);
    const best = { op: ops[0], mode: 0 };
    let least = Infinity;
    let lastOperators: Operator[] | undefined;
    let operatorsFree = 0;
    for (let at = 0; at < count && keys[at] < least; at++) {
      const op = ops[at];
      const ready = schedule.readyAt(op);
      const modes = problem.modes[op];
      for (let w = 0; w < modes.length; w++) {
        const mode = modes[w];
        const { changeovers, availability, group } = problem.machines[mode.machine];
        const attended = attendedOf(problem, op, mode);
        const operators = schedule.roster.operatorsOf(mode);
        if (attended > 0 && operators.length === 0) continue;
        if (operators !== lastOperators) operatorsFree = this.#firstFree(schedule, operators, group, now);
        lastOperators = operators;
        const changeover = changeovers.time(this.#machineFamily[mode.machine], problem.family[op]);
        const free = Math.max(now, this.#machineFree[mode.machine], attended + changeover > 0 ? operatorsFree : 0);
        const start = availability.from(Math.max(free, ready - changeover));
        const length = attended + unattendedOf(problem, op, mode);
        const lost = availability.isAlways ? 0 : availability.after(start, length) - start - length;
        const cost =
          keys[at] +
          rule.idle * (start - now + lost) +
          rule.changeover * changeover +
          rule.slower * (length - problem.shortest[op]);
        if (!(cost < least)) continue;
        least = cost;
        best.op = op;
        best.mode = w;
      }
    }
    queue.remove(best.op);
    return best;
  }
}
