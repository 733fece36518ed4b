// The N7 neighbourhood (Zhang et al., 2007). One longest path is cut into blocks, runs of operations on one unit. An inner
// operation goes to either end of its block, or an end operation goes inside. An operation of the path may also go to
// another unit. Each move's Lmax is estimated from the heads and tails around it (Balas and Vazacopoulos, 1998).
import type { Random } from '@shopcrew/primitives';
import type { StaffedShop } from '../staffed-shop.ts';
import { TABU } from '../tuning.ts';
import type { Graph } from './graph.ts';
import type { TabuList } from './tabu-list.ts';

/** The estimate of the chosen move, Infinity for a tabu one; and the estimate that overrides a tabu. */
const CHOSEN = 0;
const OVERRIDES = 1;

export class Neighbourhood {
  /** The chosen move: `op` goes straight after node `after`. `op` is -1 when there is none. */
  op = -1;
  after = -1;
  /** The operations looked at in choosing it. */
  work = 0;

  readonly #graph: Graph;
  readonly #staffed: StaffedShop;
  readonly #tabu: TabuList;
  readonly #random: Random;
  readonly #path: Int32Array;
  readonly #reordered = new Int32Array(TABU.longestMove + 1);
  readonly #heads = new Float64Array(TABU.longestMove + 1);
  /** At `CHOSEN` and `OVERRIDES`. In an array, so that the methods can share them without boxing a number. */
  readonly #scores = new Float64Array(2);
  #ties = 0;

  constructor(staffed: StaffedShop, graph: Graph, tabu: TabuList, random: Random) {
    this.#staffed = staffed;
    this.#graph = graph;
    this.#tabu = tabu;
    this.#random = random;
    this.#path = new Int32Array(staffed.shop.operationCount);
  }

  /** Chooses the best move that is not tabu or promises less than `bestLmax`; failing that, any move. */
  choose(bestLmax: number): void {
    const { next, duration } = this.#graph;
    const path = this.#path;
    const length = this.#tracePath();
    this.op = -1;
    this.#ties = 0;
    this.work = length;
    this.#scores[CHOSEN] = Infinity;
    this.#scores[OVERRIDES] = bestLmax;
    for (let first = 0, last = 0; first < length; first = ++last) {
      while (last + 1 < length && next[path[last]] === path[last + 1]) last++;
      for (let i = first; i < last; i++) {
        this.#tryWithin(i, last);
        if (i < last - 1) this.#tryWithin(last, i);
        if (i > first) this.#tryWithin(first, i);
        if (i > first + 1) this.#tryWithin(i, first);
      }
    }
    for (let i = 0; i < length; i++) if (duration[path[i]] > 0) this.#tryOtherUnits(path[i]);
  }

  /** Writes a random longest path into `#path`, first operation first, and returns its length. */
  #tracePath(): number {
    const { end, tail, duration, next, jobNext, lmax, firstUnitNode } = this.#graph;
    const { firstOperation } = this.#staffed.shop;
    const count = duration.length;
    let op = count;
    for (let node = count, found = 0; node < end.length; node++) {
      const first = node < firstUnitNode ? firstOperation[node - count] : next[node];
      if (first < count && end[node] + tail[first] === lmax && this.#random.below(++found) === 0) op = first;
    }
    let length = 0;
    while (op < count) {
      this.#path[length++] = op;
      const byJob = tail[jobNext[op]];
      const byUnit = tail[next[op]];
      op = byJob > byUnit || (byJob === byUnit && this.#random.below(2) === 0) ? jobNext[op] : next[op];
    }
    return length;
  }

  /** Moves the operation at position `from` of the path past the one at `to`. */
  #tryWithin(from: number, to: number): void {
    const graph = this.#graph;
    const { end, tail, duration, jobPrevious, jobNext } = graph;
    const path = this.#path;
    const reordered = this.#reordered;
    const op = path[from];
    const forward = from < to;
    const low = forward ? from : to;
    const passed = Math.abs(to - from);
    if (passed > TABU.longestMove || !(forward ? graph.canFollow(op, path[to]) : graph.canPrecede(op, path[to]))) {
      return;
    }

    for (let i = 0; i < passed; i++) reordered[forward ? i : i + 1] = path[forward ? low + i + 1 : low + i];
    reordered[forward ? passed : 0] = op;
    let time = end[graph.previous[path[low]]];
    for (let i = 0; i <= passed; i++) {
      const ready = end[jobPrevious[reordered[i]]];
      if (ready > time) time = ready;
      this.#heads[i] = time;
      time += duration[reordered[i]];
    }
    let estimate = -Infinity;
    time = tail[graph.next[path[low + passed]]];
    for (let i = passed; i >= 0; i--) {
      const later = tail[jobNext[reordered[i]]];
      time = (later > time ? later : time) + duration[reordered[i]];
      if (this.#heads[i] + time > estimate) estimate = this.#heads[i] + time;
    }
    this.work += passed + 2;
    if (estimate > this.#scores[CHOSEN]) return;

    let isTabu = false;
    for (let i = 0; i < passed && !isTabu; i++) {
      isTabu = forward ? this.#tabu.has(reordered[i], op) : this.#tabu.has(op, reordered[i + 1]);
    }
    this.#offer(op, forward ? path[to] : graph.previous[path[to]], estimate, isTabu);
  }

  #tryOtherUnits(op: number): void {
    const graph = this.#graph;
    const { end, tail, next, duration } = graph;
    const { firstUnit } = this.#staffed.resources;
    const ready = end[graph.jobPrevious[op]];
    const later = tail[graph.jobNext[op]];
    for (const pool of graph.poolsFor(op)) {
      for (let unit = graph.firstUnitNode + firstUnit[pool]; unit < graph.firstUnitNode + firstUnit[pool + 1]; unit++) {
        for (let after = unit; unit !== graph.unit[op] && graph.canFollow(op, after);) {
          const estimate = Math.max(ready, end[after]) + duration[op] + Math.max(later, tail[next[after]]);
          if (estimate <= this.#scores[CHOSEN] && graph.canPrecede(op, next[after])) {
            this.#offer(op, after, estimate, this.#tabu.has(op, op));
          }
          this.work++;
          // From here on the operation would only start later, with no shorter tail.
          if (tail[next[after]] <= later) break;
          after = next[after];
          if (after === unit) break;
        }
      }
    }
  }

  #offer(op: number, after: number, estimate: number, isTabu: boolean): void {
    const score = isTabu && estimate >= this.#scores[OVERRIDES] ? Infinity : estimate;
    if (score > this.#scores[CHOSEN]) return;
    if (score < this.#scores[CHOSEN]) this.#ties = 0;
    if (this.#ties++ > 0 && this.#random.below(this.#ties) > 0) return;
    this.#scores[CHOSEN] = score;
    this.op = op;
    this.after = after;
  }
}
