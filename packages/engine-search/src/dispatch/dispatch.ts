// A plan in one pass, in the manner of the Virtual Factory. Whenever a group has a machine and a person free, it takes the
// most pressing of its waiting operations, with a charge for a changeover, for idle time and for a slower machine.
// A pass costs about `candidates` × modes for each operation.
import {
  attendedOf,
  type CompiledProblem,
  EligibleOperators,
  isLast,
  NO_MACHINE,
  NOBODY,
  type Operator,
  type Schedule,
  shortestTime,
  type Solution,
  unattendedOf,
} from '@shopcrew/engine-core';
import { IndexedHeap } from '@shopcrew/primitives';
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
  readonly #schedule: Schedule;
  readonly #problem: CompiledProblem;
  readonly #objective: Objective | undefined;
  readonly #shortest: Float64Array;
  readonly #machinesOf: number[][];
  /** By operation: how much longer than its shortest time it has lately taken from being ready to letting its job go on. */
  readonly delay: Float64Array;

  /** By job: how much later it is treated as being due. */
  readonly bias: Float64Array;

  constructor(schedule: Schedule, objective?: Objective) {
    const { problem } = schedule;
    this.#schedule = schedule;
    this.#objective = objective;
    this.bias = new Float64Array(problem.jobCount);
    this.#problem = problem;
    this.#shortest = Float64Array.from(problem.job, (_, op) => shortestTime(problem, op));
    this.#machinesOf = Array.from({ length: problem.groupCount }, () => []);
    problem.machines.forEach(({ group }, machine) => this.#machinesOf[group].push(machine));
    this.delay = problem.wait.slice();
  }

  /**
   * Fills in the solution's order and modes, and leaves it on the schedule. Its allocation and its running steps are given.
   * Returns the operation that could not be placed, if there is one.
   */
  run(solution: Solution, rule: Rule): number | undefined {
    const schedule = this.#schedule;
    const problem = this.#problem;
    schedule.undoTo(0);
    schedule.eligible = new EligibleOperators(problem, solution.allocation);
    const priorities = new Priorities(
      problem,
      rule,
      { shortest: this.#shortest, delay: this.delay, bias: this.bias },
      this.#objective,
    );
    const queues = this.#machinesOf.map(() => new Queue(priorities));
    const arrivals = new IndexedHeap(problem.operationCount);
    const groups = new IndexedHeap(problem.groupCount);
    const waitsFor = Int32Array.from(problem.after, ({ length }) => length);
    const arrive = (op: number): void =>
      arrivals.set(op, Math.floor(schedule.readyAt(op) - rule.lookAhead * problem.meanDuration));
    const times = (op: number): void => {
      solution.order[schedule.depth - 1] = op;
      if (!isLast(problem, op)) arrive(op + 1);
      else {
        for (const job of problem.before[problem.job[op]]) {
          if (--waitsFor[job] === 0) arrive(problem.firstOperation[job]);
        }
      }
    };

    for (const { op } of problem.running) {
      if (!schedule.place(op, solution)) return op;
      times(op);
    }
    problem.after.forEach(({ length }, job) => {
      if (length === 0 && !problem.isRunning[problem.firstOperation[job]]) arrive(problem.firstOperation[job]);
    });
    while (schedule.depth < problem.operationCount) {
      const now = Math.min(arrivals.topKey, groups.topKey);
      let op: number;
      if (arrivals.size > 0 && arrivals.topKey <= groups.topKey) {
        op = arrivals.pop();
        const mode = problem.modes[op].find((each) => schedule.eligible.canDo(op, each));
        if (!mode) return op;
        if (mode.machine !== NO_MACHINE && this.#shortest[op] > 0) {
          const { group } = problem.machines[mode.machine];
          queues[group].add(op);
          if (!groups.has(group)) groups.set(group, Math.max(now, this.#freeAt(group)));
          continue;
        }
        if (
          !this.#placeAnyhow(
            op,
            solution,
            problem.modes[op].findIndex(
              (each) => attendedOf(problem, op, each) + unattendedOf(problem, op, each) === this.#shortest[op],
            ),
          )
        ) {
          return op;
        }
      } else {
        const group = groups.top;
        op = this.#takeBest(queues[group], now, rule, solution);
        if (!this.#placeAnyhow(op, solution, solution.mode[op])) return op;
        if (queues[group].size > 0) groups.set(group, Math.max(now, this.#freeAt(group)));
        else groups.delete(group);
      }
      times(op);
    }
    return undefined;
  }

  /** Learns from the plan that is on the schedule. */
  revise(): void {
    const schedule = this.#schedule;
    for (let op = 0; op < this.delay.length; op++) {
      const delay = schedule.times.nextReady[op] - schedule.readyAt(op) - this.#shortest[op];
      this.delay[op] += DISPATCH.learning * (delay - this.delay[op]);
    }
  }

  /** A mode may turn out to have nobody for its changeover, or no hours left. */
  #placeAnyhow(op: number, solution: Solution, preferred: number): boolean {
    const tries = (mode: number): boolean => {
      solution.mode[op] = mode;
      return this.#schedule.place(op, solution);
    };
    return tries(preferred) || this.#problem.modes[op].some((_, mode) => mode !== preferred && tries(mode));
  }

  #firstFree(operators: Operator[]): number {
    let first = operators.length === 0 ? 0 : Infinity;
    for (const { person, availability } of operators) {
      first = Math.min(first, availability.from(this.#schedule.timelines[person].end));
    }
    return first;
  }

  /** About when the group next has a machine and a person free. */
  #freeAt(group: number): number {
    const schedule = this.#schedule;
    const machines = this.#machinesOf[group];
    let first = machines[0];
    for (const machine of machines) if (schedule.machineFree[machine] < schedule.machineFree[first]) first = machine;
    const person = this.#firstFree(schedule.eligible.of({ machine: first, team: NOBODY, attended: 0, unattended: 0 }));
    return Math.max(schedule.machineFree[first], person === Infinity ? 0 : person);
  }

  /** Takes the best operation out of the queue, and sets its mode. */
  #takeBest(queue: Queue, now: number, rule: Rule, solution: Solution): number {
    const schedule = this.#schedule;
    const problem = this.#problem;
    const { ops, keys, count } = queue.mostPressing(now);
    let best = ops[0];
    let least = Infinity;
    let lastOperators: Operator[] | undefined;
    let operatorsFree = 0;
    for (let at = 0; at < count && keys[at] < least; at++) {
      const op = ops[at];
      const ready = schedule.readyAt(op);
      const modes = problem.modes[op];
      for (let w = 0; w < modes.length; w++) {
        const mode = modes[w];
        const { changeovers, availability } = problem.machines[mode.machine];
        const attended = attendedOf(problem, op, mode);
        const operators = schedule.eligible.of(mode);
        if (attended > 0 && operators.length === 0) continue;
        if (operators !== lastOperators) operatorsFree = this.#firstFree(operators);
        lastOperators = operators;
        const changeover = changeovers.time(schedule.machineFamily[mode.machine], problem.family[op]);
        const free = Math.max(now, schedule.machineFree[mode.machine], attended + changeover > 0 ? operatorsFree : 0);
        const start = availability.from(Math.max(free, ready - changeover));
        const length = attended + unattendedOf(problem, op, mode);
        const lost = availability.isAlways ? 0 : availability.after(start, length) - start - length;
        const cost =
          keys[at] +
          rule.idle * (start - now + lost) +
          rule.changeover * changeover +
          rule.slower * (length - this.#shortest[op]);
        if (!(cost < least)) continue;
        least = cost;
        best = op;
        solution.mode[op] = w;
      }
    }
    queue.remove(best);
    return best;
  }
}
