// A plan in one pass, in the manner of the Virtual Factory. Whenever a group has a machine and a person free, it takes the
// most pressing of its waiting operations, with a charge for a changeover, for idle time and for a slower machine.
// A pass costs about `candidates` × modes for each operation.
import {
  attendedOf,
  beginSchedule,
  BEST_MODE,
  type Choices,
  type CompiledProblem,
  LAST,
  LOOKS_BACK,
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
  /** For a machine that stands in mid-work, since nobody is there. */
  standing: number;
  /** By group: what all those charges are multiplied by. */
  thrift: number[];
  /** In mean durations: how long before it is ready an operation is considered. */
  lookAhead: number;
  /** In mean durations: the delay that is borne rather than fetch someone from another group. */
  patience: number;
}

/** An operation in its best mode, with the end that it is expected to have. */
interface Candidate {
  op: number;
  mode: number;
  cost: number;
  end: number;
}

interface Choice {
  op: number;
  placement?: Placement;
}

export function firstRule({ machinesOf }: CompiledProblem): Rule {
  return { ...DISPATCH.firstRule, thrift: machinesOf.map(() => 1) };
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
    repair.finder.labour.patience = schedule.roster.hasMoves ? rule.patience * problem.meanDuration : 0;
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
      if (ready === Infinity) return;
      arrivals.set(op, Math.floor(ready - rule.lookAhead * problem.meanDuration));
    }
    for (let op = 0; op < problem.operationCount; op++) arriveIfReady(op);

    while (arrivals.size + groups.size > 0) {
      const now = Math.min(arrivals.topKey, groups.topKey);
      const isArrival = arrivals.size > 0 && arrivals.topKey <= groups.topKey;
      let choice: Choice;
      if (isArrival) {
        const op = arrivals.pop();
        const mode = modes[op].find((each) => schedule.roster.canDo(op, each));
        if (!mode) return op;
        if (mode.machine !== NO_MACHINE && shortest[op] > 0) {
          const { group } = problem.machines[mode.machine];
          queues[group].add(op);
          if (!groups.has(group)) groups.set(group, this.#freeAt(schedule, group, now));
          continue;
        }
        choice = { op };
      } else choice = this.#takeBest(repair, queues[groups.top], now, rule);
      const { op, placement } = choice;
      if (placement && !anchors[op]) repair.insert(op, placement);
      else if (!placeAnyhow(repair, op, BEST_MODE)) return op;
      this.#note(op, schedule.at(op));
      if (!isArrival) {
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

  /** The most pressing operations, each in its best mode, by what they would cost if their people stayed until they were done. */
  #rank(schedule: Schedule, queue: Queue, now: number, rule: Rule, margin: number): Candidate[] {
    const problem = this.#problem;
    const { ops, keys, count } = queue.mostPressing(now);
    const candidates: Candidate[] = [];
    let least = Infinity;
    let lastOperators: Operator[] | undefined;
    let operatorsFree = 0;
    for (let at = 0; at < count && keys[at] < least + margin; at++) {
      const op = ops[at];
      const ready = schedule.readyAt(op);
      const modes = problem.modes[op];
      const best = { op, mode: 0, cost: Infinity, end: 0 };
      for (let position = 0; position < modes.length; position++) {
        const mode = modes[position];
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
        const end = availability.after(start, length);
        const charge =
          rule.idle * (end - length - now) +
          rule.changeover * changeover +
          rule.slower * (length - problem.shortest[op]);
        const cost = keys[at] + rule.thrift[group] * charge;
        if (!(cost < best.cost)) continue;
        best.mode = position;
        best.cost = cost;
        best.end = end + changeover;
      }
      if (best.cost < least || margin > 0) candidates.push(best);
      least = Math.min(least, best.cost);
    }
    return candidates.length > 0
      ? candidates.sort((a, b) => a.cost - b.cost)
      : [{ op: ops[0], mode: 0, cost: 0, end: 0 }];
  }

  /**
   * Takes the best operation out of the queue. One whose people go home first would leave its machine standing, so each is then
   * tried in the schedule, and charged for that.
   */
  #takeBest({ schedule, finder }: Repair, queue: Queue, now: number, rule: Rule): Choice {
    const { machines, modes, meanDuration } = this.#problem;
    const since = now - LOOKS_BACK * meanDuration;
    function tried({ op, mode, cost, end }: Candidate): Choice & { cost: number } {
      const placement = finder.find(op, mode, NO_WISH, LAST, NOBODY, since);
      const standing = placement ? Math.max(0, placement.end - end - DISPATCH.leastStanding * meanDuration) : Infinity;
      return {
        op,
        placement,
        cost: cost + rule.thrift[machines[modes[op][mode].machine].group] * rule.standing * standing,
      };
    }
    const [first] = this.#rank(schedule, queue, now, rule, 0);
    let best = tried(first);
    const others = best.cost > first.cost ? this.#rank(schedule, queue, now, rule, best.cost - first.cost) : [];
    for (const other of others.slice(0, DISPATCH.tried)) {
      const next = other.op !== first.op && other.cost < best.cost ? tried(other) : best;
      if (next.cost < best.cost) best = next;
    }
    queue.remove(best.op);
    return best;
  }
}
