// Reinsertion (Mastrolilli and Gambardella, 2000), for a machine and a person at once. Each operation of one longest path is
// taken out, and the heads and tails of its neighbours are mended. In any posting, it best goes behind all that ends before its
// job is ready, and ahead of all with a shorter tail than its job's. The places between are walked through by always passing
// the operation with the longer tail, on the machine or with the person. Each is judged by the heads and tails around it.
// Moves that leave the path as long as it is are left out, as in N7 (Zhang et al., 2007). A move is also charged for the work
// that it adds, or a busy shop would drift to its slow machines.
import type { Random } from '@shopcrew/primitives';
import { CriticalPath } from './critical-path.ts';
import { type Graph, larger, NEVER } from './graph.ts';
import type { TabuList } from './tabu-list.ts';
import { TABU } from './tuning.ts';

/** The score of the chosen move, and what a unit of added work counts in it. */
const CHOSEN = 0;
const WORK_SHARE = 1;
/** A forbidden move is made only if there is no other. */
const FORBIDDEN = 2 ** 40;

export class Neighbourhood {
  /** The chosen move, as in `Graph.move`. `op` is -1 when there is none. */
  op = -1;
  posting = -1;
  onMachine = -1;
  withPerson = -1;
  /** The places looked at in choosing it. */
  work = 0;
  /** By operation: it stays where it is until this step of the tabu list. */
  readonly restsUntil: Int32Array;

  readonly #graph: Graph;
  readonly #tabu: TabuList;
  readonly #random: Random;
  readonly #path: CriticalPath;
  /** By the node of a machine or person: the node of its ring where the last search for a place ended. */
  readonly #cursor: Int32Array;
  /** Pairs of a step and its true end, or of the complement of a step and its true tail. */
  readonly #mended = new Int32Array(8 * TABU.reach);
  #mendedCount = 0;
  /** The longest path that was seen without the operation that is out. */
  #rest = 0;
  /** The work that goes with it, changeovers included. */
  #saved = 0;
  /** How many operations have been taken out. By a machine's node: its `#leastAround`, and at which of them that was. */
  #taken = 0;
  readonly #around: Int32Array;
  readonly #knownAt: Int32Array;
  /** In an array, so that the methods can share them without boxing a number. */
  readonly #scores = new Float64Array(2);
  #bestLmax = 0;
  #ties = 0;

  constructor(graph: Graph, tabu: TabuList, random: Random, workShare: number) {
    this.#graph = graph;
    this.#tabu = tabu;
    this.#random = random;
    this.#path = new CriticalPath(graph, random);
    this.#cursor = graph.end.map((_, node) => node);
    this.#around = new Int32Array(graph.end.length);
    this.#knownAt = new Int32Array(graph.end.length);
    this.#scores[WORK_SHARE] = workShare;
    this.restsUntil = new Int32Array(graph.posting.length);
  }

  /** Chooses the best move that is not tabu or promises less than `bestLmax`; failing that, any move. */
  choose(bestLmax: number): void {
    const { layout, posting } = this.#graph;
    const path = this.#path;
    path.trace();
    this.op = -1;
    this.work = path.length;
    this.#ties = 0;
    this.#bestLmax = bestLmax;
    this.#scores[CHOSEN] = Infinity;
    for (let at = 0; at < path.length; at++) {
      const op = path.steps[at];
      if (op >= posting.length || posting[op] < 0 || layout.machine[posting[op]] === layout.none) continue;
      if (path.length > TABU.sample && this.#random.below(path.length) >= TABU.sample) continue;
      const isRigid = layout.firstPosting[op + 1] - layout.firstPosting[op] === 1;
      if (this.restsUntil[op] <= this.#tabu.now && !(isRigid && path.isAlone(at))) this.#tryOperation(op, at);
    }
    if (this.op >= 0) this.#release(this.op);
  }

  #tryOperation(op: number, at: number): void {
    const graph = this.#graph;
    const { end, tail, layout } = graph;
    const { firstPosting, duration } = layout;
    const old = graph.posting[op];
    const scores = this.#scores;
    this.#takeOut(op);
    const ready = end[layout.jobPrevious[op]];
    const later = tail[layout.jobNext[op]];
    for (let posting = firstPosting[op]; posting < firstPosting[op + 1]; posting++) {
      const added = duration[posting] - this.#saved;
      if (this.#scoreOf(ready + duration[posting] + later, added) > scores[CHOSEN]) break;
      if (layout.hasPeople) {
        const through = this.#leastAround(layout.machine[posting], ready, later) + duration[posting];
        if (this.#scoreOf(through, added) > scores[CHOSEN]) continue;
      }
      this.#tryPosting(op, at, posting);
    }
    const mended = this.#mended;
    for (let i = this.#mendedCount - 2; i >= 0; i -= 2) {
      if (mended[i] >= 0) end[mended[i]] = mended[i + 1];
      else tail[~mended[i]] = mended[i + 1];
    }
    graph.link(op, old, graph.machinePrevious[op], graph.personPrevious[op]);
  }

  /** Of a move with that path through its operation, which adds that much work. */
  #scoreOf(through: number, added: number): number {
    return larger(through, this.#rest) + TABU.throughShare * through + this.#scores[WORK_SHARE] * added;
  }

  /** The least head plus tail that a machine has for the operation that is out, whoever does it. */
  #leastAround(machine: number, ready: number, later: number): number {
    if (this.#knownAt[machine] === this.#taken) return this.#around[machine];
    const { end, tail, machineNext } = this.#graph;
    let least = -NEVER;
    for (let node = this.#lastOnMachine(machine, ready); ; node = machineNext[node]) {
      least = Math.min(least, larger(ready, end[node]) + larger(later, tail[machineNext[node]]));
      if (tail[machineNext[node]] <= later) break;
    }
    this.work++;
    this.#knownAt[machine] = this.#taken;
    this.#around[machine] = least;
    return least;
  }

  /** Leaves no cursor on the operation. */
  #release(op: number): void {
    const { layout, posting, machinePrevious, personPrevious } = this.#graph;
    this.#cursor[layout.machine[posting[op]]] = machinePrevious[op];
    this.#cursor[layout.person[posting[op]]] = personPrevious[op];
  }

  #takeOut(op: number): void {
    const graph = this.#graph;
    const next = graph.machineNext[op];
    const work = graph.duration[op] + graph.changeover[op] + graph.changeover[next];
    graph.unlink(op);
    this.#saved = work - graph.changeover[next];
    this.#taken++;
    this.#release(op);
    this.#mendedCount = 0;
    this.#rest = NEVER;
    this.#mend(op, graph.machinePrevious, graph.machineNext);
    if (graph.layout.hasPeople) this.#mend(op, graph.personPrevious, graph.personNext);
    this.work += 2 + this.#mendedCount / 2;
  }

  /** Works out the ends behind the operation in one ring, and the tails ahead of it, for as far as they change. */
  #mend(op: number, previous: Int32Array, next: Int32Array): void {
    const graph = this.#graph;
    const { end, tail, duration } = graph;
    const { steps } = graph.layout;
    const mended = this.#mended;
    let count = this.#mendedCount;
    let rest = this.#rest;
    for (let step = next[op], left = TABU.reach; step < steps && left > 0; step = next[step], left--) {
      const time = graph.endOf(step);
      if (time === end[step]) break;
      mended[count++] = step;
      mended[count++] = end[step];
      end[step] = time;
      rest = larger(rest, time - duration[step] + tail[step]);
    }
    for (let step = previous[op], left = TABU.reach; step < steps && left > 0; step = previous[step], left--) {
      const time = graph.tailOf(step);
      if (time === tail[step]) break;
      mended[count++] = ~step;
      mended[count++] = tail[step];
      tail[step] = time;
      rest = larger(rest, time - duration[step] + end[step]);
    }
    this.#mendedCount = count;
    this.#rest = rest;
  }

  /** The last node of a machine's ring that ends by `time`. */
  #lastOnMachine(machine: number, time: number): number {
    const { end, machinePrevious, machineNext } = this.#graph;
    let node = this.#cursor[machine];
    while (node !== machine && end[node] > time) node = machinePrevious[node];
    while (machineNext[node] !== machine && end[machineNext[node]] <= time) node = machineNext[node];
    this.#cursor[machine] = node;
    return node;
  }

  #lastWithPerson(person: number, time: number): number {
    const { end, unattended, personPrevious, personNext } = this.#graph;
    let node = this.#cursor[person];
    while (node !== person && end[node] - unattended[node] > time) node = personPrevious[node];
    for (
      let next = personNext[node];
      next !== person && end[next] - unattended[next] <= time;
      next = personNext[node]
    ) {
      node = next;
    }
    this.#cursor[person] = node;
    return node;
  }

  #tryPosting(op: number, at: number, posting: number): void {
    const graph = this.#graph;
    const { layout, end, tail, unattended, changeover, machineNext, personNext, hasChangeovers } = graph;
    const scores = this.#scores;
    const inJob = layout.jobPrevious[op];
    const nextInJob = layout.jobNext[op];
    const ready = end[inJob];
    const later = tail[nextInJob];
    const duration = layout.duration[posting];
    // A changeover can make a place further out the better one.
    const soonest = hasChangeovers ? ready - graph.duration[inJob] : ready;
    const shortest = hasChangeovers ? later - graph.duration[nextInJob] : later;
    let onMachine = this.#lastOnMachine(layout.machine[posting], soonest);
    let withPerson = layout.hasPeople ? this.#lastWithPerson(layout.person[posting], soonest) : layout.none;
    if (machineNext[onMachine] === inJob) onMachine = inJob;
    if (personNext[withPerson] === inJob) withPerson = inJob;
    for (;;) {
      const byMachine = machineNext[onMachine];
      const byPerson = personNext[withPerson];
      let free = larger(end[onMachine], end[withPerson] - unattended[withPerson]);
      let machineTail = tail[byMachine];
      let added = duration - this.#saved;
      if (hasChangeovers) {
        const own = graph.changeoverOf(onMachine, op, posting);
        const next = byMachine < layout.steps ? graph.changeoverOf(op, byMachine, graph.posting[byMachine]) : 0;
        free += own;
        machineTail += next;
        added += larger(0, own + next - changeover[byMachine]);
      }
      const personTail = tail[byPerson] + changeover[byPerson] - layout.unattended[posting];
      const through = larger(ready, free) + duration + larger(later, larger(machineTail, personTail));
      const score = this.#scoreOf(through, added);
      this.work++;
      if (score <= scores[CHOSEN] && this.#path.mayShorten(at, posting, onMachine, withPerson)) {
        const isForbidden =
          larger(through, this.#rest) >= this.#bestLmax && this.#tabu.forbids(op, posting, onMachine, withPerson);
        if (this.#wins(isForbidden ? FORBIDDEN : score)) {
          this.op = op;
          this.posting = posting;
          this.onMachine = onMachine;
          this.withPerson = withPerson;
        }
      }
      const passed = tail[byMachine] >= tail[byPerson] ? byMachine : byPerson;
      if (tail[passed] <= shortest || passed === nextInJob) return;
      if (passed === byMachine) onMachine = passed;
      if (passed === byPerson) withPerson = passed;
    }
  }

  /** Whether a move of that score is now the chosen one. Equal moves have equal chances. */
  #wins(score: number): boolean {
    if (score > this.#scores[CHOSEN]) return false;
    if (score < this.#scores[CHOSEN]) this.#ties = 0;
    this.#scores[CHOSEN] = score;
    return this.#ties++ === 0 || this.#random.below(this.#ties) === 0;
  }
}
