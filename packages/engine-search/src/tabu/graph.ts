// A schedule as a disjunctive graph. An operation starts when its job is ready, and when its machine and its person have
// both been free for the length of its changeover. The person is free again when its unattended run begins. A topological
// order is kept up as operations move, so heads are worked out again only after the change, and tails only before it.
import type { Layout } from './layout.ts';
import { atSpeed } from './postings.ts';

/** The end or the tail of what holds nothing up. */
export const NEVER = -(2 ** 29);

/** The larger of two 32-bit numbers. Which it is, the processor cannot predict, so it is picked without a branch. */
export function larger(a: number, b: number): number {
  const difference = (a - b) | 0;
  return (a - (difference & (difference >> 31))) | 0;
}

/** All that moves change: the steps in a topological order, and each operation's posting, or -1 for a running one. */
export interface Arrangement {
  order: Int32Array;
  posting: Int32Array;
}

/** What the running operations leave: by operation, its end; by the node of a machine or person, when it is free. */
export interface Outset {
  runningEnd: Map<number, number>;
  freeAt: Map<number, number>;
  /** By machine. */
  family: Int32Array;
}

export class Graph {
  readonly layout: Layout;
  readonly order: Int32Array;
  readonly posting: Int32Array;
  /** By node. `tail` is from the step's start to the end of the longest path, less the due date there. */
  readonly end: Int32Array;
  readonly tail: Int32Array;
  readonly duration: Int32Array;
  readonly unattended: Int32Array;
  readonly changeover: Int32Array;
  /** By node. The node of a machine or a person closes their operations into a ring. */
  readonly machinePrevious: Int32Array;
  readonly machineNext: Int32Array;
  readonly personPrevious: Int32Array;
  readonly personNext: Int32Array;
  /** By step: its place in the order. It is -1 for the other nodes. */
  readonly position: Int32Array;
  readonly hasChangeovers: boolean;
  lmax = 0;
  /** The nodes that the last move worked out. */
  work = 0;

  /** By node: where its family is in a table of changeovers. */
  readonly #row: Int32Array;
  readonly #column: Int32Array;
  readonly #carried: Int32Array;
  readonly #isCarried: Uint8Array;

  constructor(layout: Layout, outset: Outset, arrangement: Arrangement) {
    const { problem, steps, none, families } = layout;
    const byNode = (value: number): Int32Array => new Int32Array(none + 1).fill(value);
    this.layout = layout;
    this.order = new Int32Array(steps);
    this.posting = new Int32Array(problem.operationCount);
    this.end = byNode(0);
    this.tail = byNode(NEVER);
    this.duration = byNode(0);
    this.unattended = byNode(0);
    this.changeover = byNode(0);
    this.machinePrevious = byNode(none);
    this.machineNext = byNode(none);
    this.personPrevious = byNode(none);
    this.personNext = byNode(none);
    this.position = byNode(-1);
    this.hasChangeovers = families > 0;
    this.#column = byNode(0);
    this.#column.set(problem.family.map((family) => family + 1));
    this.#row = this.#column.map((column) => column * families);
    this.#row.set(
      outset.family.map((family) => (family + 1) * families),
      layout.firstMachine,
    );
    this.#carried = new Int32Array(steps);
    this.#isCarried = new Uint8Array(none + 1);

    this.end[none] = NEVER;
    for (let job = 0; job < problem.jobCount; job++) {
      this.end[steps + job] = problem.isRunning[problem.firstOperation[job]] ? 0 : problem.release[job];
      if (problem.weight[job] > 0) this.tail[steps + job] = -problem.due[job];
    }
    for (const [node, time] of outset.freeAt) this.end[node] = time;
    for (const [step, length] of [...layout.waits, ...outset.runningEnd]) this.duration[step] = length;
    for (const [from, to] of layout.joins) {
      this.machineNext[from] = to;
      this.machinePrevious[to] = from;
    }
    this.load(arrangement);
  }

  load({ order, posting }: Arrangement): void {
    const { layout, machinePrevious, personPrevious } = this;
    const rings = [machinePrevious, this.machineNext, personPrevious, this.personNext];
    for (let node = layout.firstMachine; node < layout.none; node++) {
      for (const ring of rings) ring[node] = node;
    }
    this.order.set(order);
    this.posting.set(posting);
    order.forEach((step, at) => {
      this.position[step] = at;
      if (step >= posting.length || posting[step] < 0) return;
      this.link(
        step,
        posting[step],
        machinePrevious[layout.machine[posting[step]]],
        personPrevious[layout.person[posting[step]]],
      );
    });
    this.#evaluate(0, order.length - 1);
  }

  /** The changeover of `op`, in that posting, if it follows the node `previous` on the machine. */
  changeoverOf(previous: number, op: number, posting: number): number {
    const { changeovers, table, machine, speed } = this.layout;
    return atSpeed(changeovers[table[machine[posting]] + this.#row[previous] + this.#column[op]], speed[posting]);
  }

  /** Takes an operation off its machine and its person. It still knows its neighbours. */
  unlink(op: number): void {
    const { machinePrevious, machineNext, personPrevious, personNext } = this;
    machineNext[machinePrevious[op]] = machineNext[op];
    machinePrevious[machineNext[op]] = machinePrevious[op];
    personNext[personPrevious[op]] = personNext[op];
    personPrevious[personNext[op]] = personPrevious[op];
    if (this.hasChangeovers) this.#setChangeover(machineNext[op]);
  }

  /** Puts it straight after a node of that posting's machine, and one of its person. */
  link(op: number, posting: number, onMachine: number, withPerson: number): void {
    const { layout, machinePrevious, machineNext, personPrevious, personNext } = this;
    this.posting[op] = posting;
    this.duration[op] = layout.duration[posting];
    this.unattended[op] = layout.unattended[posting];
    personPrevious[op] = withPerson;
    personNext[op] = personNext[withPerson];
    if (withPerson !== layout.none) {
      personNext[withPerson] = op;
      personPrevious[personNext[op]] = op;
    }
    if (onMachine === layout.none) return;
    machinePrevious[op] = onMachine;
    machineNext[op] = machineNext[onMachine];
    machineNext[onMachine] = op;
    machinePrevious[machineNext[op]] = op;
    if (!this.hasChangeovers) return;
    this.#setChangeover(op);
    this.#setChangeover(machineNext[op]);
  }

  /** Moves an operation, as in `link`. If that would close a cycle, it returns false and changes nothing. */
  move(op: number, posting: number, onMachine: number, withPerson: number): boolean {
    const { position, machineNext, personNext } = this;
    const oldPosting = this.posting[op];
    const oldOnMachine = this.machinePrevious[op];
    const oldWithPerson = this.personPrevious[op];
    const oldNext = machineNext[op];
    this.unlink(op);
    this.link(op, posting, onMachine, withPerson);
    let first = position[op];
    if (position[machineNext[op]] >= 0) first = Math.min(first, position[machineNext[op]]);
    if (position[personNext[op]] >= 0) first = Math.min(first, position[personNext[op]]);
    const last = Math.max(position[op], position[onMachine], position[withPerson]);
    if (!this.#reorder(op, first, last)) {
      this.unlink(op);
      this.link(op, oldPosting, oldOnMachine, oldWithPerson);
      return false;
    }
    // A changed changeover also lengthens the tail of its person's previous operation.
    this.#evaluate(first, this.hasChangeovers ? Math.max(last, position[oldNext], position[machineNext[op]]) : last);
    return true;
  }

  /** From the ends of the steps before it. */
  endOf(step: number): number {
    const { end } = this;
    const byPerson = this.personPrevious[step];
    const free = larger(end[this.machinePrevious[step]], end[byPerson] - this.unattended[byPerson]);
    return larger(end[this.layout.jobPrevious[step]], free + this.changeover[step]) + this.duration[step];
  }

  /** From the tails of the steps after it. */
  tailOf(step: number): number {
    const { tail, changeover } = this;
    const byMachine = this.machineNext[step];
    const byPerson = this.personNext[step];
    const held = larger(
      tail[byMachine] + changeover[byMachine],
      tail[byPerson] + changeover[byPerson] - this.unattended[step],
    );
    return larger(tail[this.layout.jobNext[step]], held) + this.duration[step];
  }

  #setChangeover(node: number): void {
    if (node >= this.posting.length) return;
    this.changeover[node] = this.changeoverOf(this.machinePrevious[node], node, this.posting[node]);
  }

  /** Mends the order between two positions: what depends on `op` goes behind it, and the rest ahead. False on a cycle. */
  #reorder(op: number, first: number, last: number): boolean {
    const { order, position, machinePrevious, personPrevious } = this;
    const { jobPrevious } = this.layout;
    const carried = this.#carried;
    const isCarried = this.#isCarried;
    let count = 1;
    carried[0] = op;
    isCarried[op] = 1;
    for (let at = first; at <= last; at++) {
      const step = order[at];
      if (step === op) continue;
      isCarried[step] =
        isCarried[jobPrevious[step]] | isCarried[machinePrevious[step]] | isCarried[personPrevious[step]];
      if (isCarried[step]) carried[count++] = step;
    }
    const isSound = !(isCarried[jobPrevious[op]] | isCarried[machinePrevious[op]] | isCarried[personPrevious[op]]);
    if (isSound) {
      let write = first;
      for (let at = first; at <= last; at++) if (!isCarried[order[at]]) order[write++] = order[at];
      for (let i = 0; i < count; i++) order[write++] = carried[i];
      for (let at = first; at <= last; at++) position[order[at]] = at;
    }
    for (let i = 0; i < count; i++) isCarried[carried[i]] = 0;
    return isSound;
  }

  /** Works out the heads from position `first` on, and the tails from `last` back. */
  #evaluate(first: number, last: number): void {
    const { order, end, tail, duration, machinePrevious, machineNext } = this;
    const { steps, firstMachine, jobPrevious, jobNext, hasPeople } = this.layout;
    if (hasPeople || this.hasChangeovers) {
      for (let at = first; at < steps; at++) end[order[at]] = this.endOf(order[at]);
      for (let at = last; at >= 0; at--) tail[order[at]] = this.tailOf(order[at]);
    } else {
      for (let at = first; at < steps; at++) {
        const step = order[at];
        end[step] = larger(end[jobPrevious[step]], end[machinePrevious[step]]) + duration[step];
      }
      for (let at = last; at >= 0; at--) {
        const step = order[at];
        tail[step] = larger(tail[jobNext[step]], tail[machineNext[step]]) + duration[step];
      }
    }
    let lmax = NEVER;
    for (let job = steps; job < firstMachine; job++) lmax = larger(lmax, end[jobPrevious[job]] + tail[job]);
    this.lmax = lmax;
    this.work = steps - first + last;
  }
}
