import type { Random } from '@shopcrew/primitives';
import type { Graph } from './graph.ts';

/** The blocks of a path on one kind of ring: its runs of operations on one machine, or with one person. */
class Blocks {
  /** By place on the path: the first and the last step of its block. */
  readonly first: Int32Array;
  readonly last: Int32Array;
  readonly #previous: Int32Array;
  readonly #position: Int32Array;

  constructor(previous: Int32Array, position: Int32Array) {
    this.first = new Int32Array(position.length);
    this.last = new Int32Array(position.length);
    this.#previous = previous;
    this.#position = position;
  }

  /** `steps` is the path, the last step first. */
  cut(steps: Int32Array, length: number): void {
    for (let from = 0, to = 0; from < length; from = ++to) {
      while (to + 1 < length && this.#previous[steps[to]] === steps[to + 1]) to++;
      for (let at = from; at <= to; at++) {
        this.first[at] = steps[to];
        this.last[at] = steps[from];
      }
    }
  }

  /** Whether the block loses `op` or gets another end, if `op` goes after that node, of the same ring or not. */
  changes(at: number, op: number, after: number, isSameRing: boolean): boolean {
    const first = this.first[at];
    const last = this.last[at];
    if (first === last) return false;
    if (!isSameRing) return true;
    if (after === this.#previous[op]) return false;
    const position = this.#position;
    return op === first || op === last || position[after] < position[first] || position[after] >= position[last];
  }
}

/** One longest path of a graph, drawn at random. */
export class CriticalPath {
  /** The last step first. */
  readonly steps: Int32Array;
  length = 0;
  readonly #graph: Graph;
  readonly #random: Random;
  readonly #onMachines: Blocks;
  readonly #withPeople: Blocks;

  constructor(graph: Graph, random: Random) {
    this.steps = new Int32Array(graph.layout.steps);
    this.#graph = graph;
    this.#random = random;
    this.#onMachines = new Blocks(graph.machinePrevious, graph.position);
    this.#withPeople = new Blocks(graph.personPrevious, graph.position);
  }

  trace(): void {
    const { layout, end, tail, duration, changeover, unattended, machinePrevious, personPrevious, lmax } = this.#graph;
    const { steps, firstMachine, jobPrevious } = layout;
    let step = steps;
    for (let job = steps, found = 0; job < firstMachine; job++) {
      if (end[jobPrevious[job]] + tail[job] === lmax && this.#draws(++found)) step = jobPrevious[job];
    }
    this.length = 0;
    while (step < steps) {
      this.steps[this.length++] = step;
      const start = end[step] - duration[step];
      const free = start - changeover[step];
      const byMachine = machinePrevious[step];
      const byPerson = personPrevious[step];
      step = jobPrevious[step];
      let found = end[step] === start ? 1 : 0;
      if (end[byMachine] === free && this.#draws(++found)) step = byMachine;
      if (end[byPerson] - unattended[byPerson] === free && this.#draws(found + 1)) step = byPerson;
    }
    this.#onMachines.cut(this.steps, this.length);
    if (layout.hasPeople) this.#withPeople.cut(this.steps, this.length);
  }

  /** Whether the path enters and leaves the step at that place by its job, and no changeover can hold it up. */
  isAlone(at: number): boolean {
    const machines = this.#onMachines;
    const people = this.#withPeople;
    return (
      machines.first[at] === machines.last[at] && people.first[at] === people.last[at] && !this.#graph.hasChangeovers
    );
  }

  /** Whether a move of the operation at that place, as in `Graph.move`, could make the path shorter. */
  mayShorten(at: number, posting: number, onMachine: number, withPerson: number): boolean {
    const graph = this.#graph;
    const { machine, person, duration } = graph.layout;
    const op = this.steps[at];
    const old = graph.posting[op];
    return (
      duration[posting] < duration[old] ||
      (graph.hasChangeovers && onMachine !== graph.machinePrevious[op]) ||
      this.#onMachines.changes(at, op, onMachine, machine[posting] === machine[old]) ||
      this.#withPeople.changes(at, op, withPerson, person[posting] === person[old])
    );
  }

  /** True once in `count` times. */
  #draws(count: number): boolean {
    return count === 1 || this.#random.below(count) === 0;
  }
}
