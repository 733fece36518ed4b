// A plan in one pass, in the manner of the Virtual Factory. Whenever a group has a machine and a person free, it takes the
// most pressing of its waiting operations, with a charge for a changeover, for idle time and for a slower machine.
// A pass costs about `candidates` × ways for each operation.
import {
  attendedOf,
  type Board,
  Crews,
  type Floor,
  type Hand,
  isLast,
  NO_MACHINE,
  NOBODY,
  shortestTime,
  type Solution,
  unattendedOf,
} from '@shopcrew/engine-core';
import { IndexedHeap } from '@shopcrew/primitives';
import type { Aim } from '../objective.ts';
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
  readonly #board: Board;
  readonly #floor: Floor;
  readonly #aim: Aim | undefined;
  readonly #shortest: Float64Array;
  readonly #machinesOf: number[][];
  /** By operation: how much longer than its shortest time it has lately taken from being ready to letting its job go on. */
  readonly delay: Float64Array;

  /** By job: how much later it is treated as being due. */
  readonly bias: Float64Array;

  constructor(board: Board, aim?: Aim) {
    const { floor } = board;
    this.#board = board;
    this.#aim = aim;
    this.bias = new Float64Array(floor.jobCount);
    this.#floor = floor;
    this.#shortest = Float64Array.from(floor.job, (_, op) => shortestTime(floor, op));
    this.#machinesOf = Array.from({ length: floor.groupCount }, () => []);
    floor.machines.forEach(({ group }, machine) => this.#machinesOf[group].push(machine));
    this.delay = floor.wait.slice();
  }

  /**
   * Fills in the solution's order and ways, and leaves it on the board. Its allocation and its running steps are given.
   * Returns the operation that could not be placed, if there is one.
   */
  run(solution: Solution, rule: Rule): number | undefined {
    const board = this.#board;
    const floor = this.#floor;
    board.undoTo(0);
    board.crews = new Crews(floor, solution.allocation);
    const priorities = new Priorities(
      floor,
      rule,
      { shortest: this.#shortest, delay: this.delay, bias: this.bias },
      this.#aim,
    );
    const queues = this.#machinesOf.map(() => new Queue(priorities));
    const arrivals = new IndexedHeap(floor.operationCount);
    const groups = new IndexedHeap(floor.groupCount);
    const waitsFor = Int32Array.from(floor.after, ({ length }) => length);
    const arrive = (op: number): void =>
      arrivals.set(op, Math.floor(board.readyAt(op) - rule.lookAhead * floor.meanDuration));
    const placed = (op: number): void => {
      solution.order[board.depth - 1] = op;
      if (!isLast(floor, op)) arrive(op + 1);
      else for (const job of floor.before[floor.job[op]]) if (--waitsFor[job] === 0) arrive(floor.firstOperation[job]);
    };

    for (const { op } of floor.running) {
      if (!board.place(op, solution)) return op;
      placed(op);
    }
    floor.after.forEach(({ length }, job) => {
      if (length === 0 && !floor.isRunning[floor.firstOperation[job]]) arrive(floor.firstOperation[job]);
    });
    while (board.depth < floor.operationCount) {
      const now = Math.min(arrivals.topKey, groups.topKey);
      let op: number;
      if (arrivals.size > 0 && arrivals.topKey <= groups.topKey) {
        op = arrivals.pop();
        const way = floor.ways[op].find((each) => board.crews.canDo(op, each));
        if (!way) return op;
        if (way.machine !== NO_MACHINE && this.#shortest[op] > 0) {
          const { group } = floor.machines[way.machine];
          queues[group].add(op);
          if (!groups.has(group)) groups.set(group, Math.max(now, this.#freeAt(group)));
          continue;
        }
        if (
          !this.#placeAnyhow(
            op,
            solution,
            floor.ways[op].findIndex(
              (each) => attendedOf(floor, op, each) + unattendedOf(floor, op, each) === this.#shortest[op],
            ),
          )
        ) {
          return op;
        }
      } else {
        const group = groups.top;
        op = this.#takeBest(queues[group], now, rule, solution);
        if (!this.#placeAnyhow(op, solution, solution.way[op])) return op;
        if (queues[group].size > 0) groups.set(group, Math.max(now, this.#freeAt(group)));
        else groups.delete(group);
      }
      placed(op);
    }
    return undefined;
  }

  /** Learns from the plan that is on the board. */
  revise(): void {
    const board = this.#board;
    for (let op = 0; op < this.delay.length; op++) {
      const delay = board.placed.onward[op] - board.readyAt(op) - this.#shortest[op];
      this.delay[op] += DISPATCH.learning * (delay - this.delay[op]);
    }
  }

  /** A way may turn out to have nobody for its changeover, or no hours left. */
  #placeAnyhow(op: number, solution: Solution, preferred: number): boolean {
    const tries = (way: number): boolean => {
      solution.way[op] = way;
      return this.#board.place(op, solution);
    };
    return tries(preferred) || this.#floor.ways[op].some((_, way) => way !== preferred && tries(way));
  }

  #firstFree(crew: Hand[]): number {
    let first = crew.length === 0 ? 0 : Infinity;
    for (const { person, presence } of crew) first = Math.min(first, presence.from(this.#board.diaries[person].end));
    return first;
  }

  /** About when the group next has a machine and a person free. */
  #freeAt(group: number): number {
    const board = this.#board;
    const machines = this.#machinesOf[group];
    let first = machines[0];
    for (const machine of machines) if (board.machineFree[machine] < board.machineFree[first]) first = machine;
    const person = this.#firstFree(board.crews.of({ machine: first, team: NOBODY, attended: 0, unattended: 0 }));
    return Math.max(board.machineFree[first], person === Infinity ? 0 : person);
  }

  /** Takes the best operation out of the queue, and sets its way. */
  #takeBest(queue: Queue, now: number, rule: Rule, solution: Solution): number {
    const board = this.#board;
    const floor = this.#floor;
    const { ops, keys, count } = queue.mostPressing(now);
    let best = ops[0];
    let least = Infinity;
    let lastCrew: Hand[] | undefined;
    let crewFree = 0;
    for (let at = 0; at < count && keys[at] < least; at++) {
      const op = ops[at];
      const ready = board.readyAt(op);
      const ways = floor.ways[op];
      for (let w = 0; w < ways.length; w++) {
        const way = ways[w];
        const { changeovers, presence } = floor.machines[way.machine];
        const attended = attendedOf(floor, op, way);
        const crew = board.crews.of(way);
        if (attended > 0 && crew.length === 0) continue;
        if (crew !== lastCrew) crewFree = this.#firstFree(crew);
        lastCrew = crew;
        const changeover = changeovers.time(board.machineFamily[way.machine], floor.family[op]);
        const free = Math.max(now, board.machineFree[way.machine], attended + changeover > 0 ? crewFree : 0);
        const start = presence.from(Math.max(free, ready - changeover));
        const length = attended + unattendedOf(floor, op, way);
        const lost = presence.isAlways ? 0 : presence.after(start, length) - start - length;
        const cost =
          keys[at] +
          rule.idle * (start - now + lost) +
          rule.changeover * changeover +
          rule.slower * (length - this.#shortest[op]);
        if (!(cost < least)) continue;
        least = cost;
        best = op;
        solution.way[op] = w;
      }
    }
    queue.remove(best);
    return best;
  }
}
