// The time that a bottleneck loses as it starts up or, with time reversed, runs down.
// By time t its machines have done at most what each would do alone, taking operations at their heads, so the rest of its
// work cannot end before t + rest / workers. The group bound knows as much. But its heads assume that the first jobs
// never wait on their way, although they too compete for machines. A branch and bound settles those few clashes, each
// both ways, and refutes a lateness if every outcome leaves the workers idle for too long.
import { ANY_MACHINE, type IndexedShop } from '@shopcrew/core-model/indexed';
import type { Budget } from '@shopcrew/primitives';
import { LOST_TIME } from '../tuning.ts';

/** Operations that share `workers` people, and every operation's head and tail in the direction in question. */
export interface SharedWork {
  operations: Int32Array;
  workers: number;
  heads: Float64Array;
  tails: Float64Array;
  /** From an operation to the next of its job in that direction. */
  step: 1 | -1;
  /** The earliest head of the operations, from which idle time is counted. */
  origin: number;
}

/** The bottleneck's operations that can start before `horizon`, and those that lead to them. Arrays are by item. */
export class StartUp {
  readonly #budget: Budget;
  readonly #workers: number;
  readonly #origin: number;
  readonly #horizon: number;
  readonly #head: Float64Array;
  readonly #duration: Float64Array;
  /** The machine, or a number of its own for an item that any machine may take. */
  readonly #lane: Int32Array;
  /** The items that must wait for it: the next of its job, and those that a branch put after it. */
  readonly #followers: number[][];
  readonly #own: Int32Array;
  readonly #rivals: [number, number][] = [];
  readonly #laneEnd: Float64Array;
  readonly #starts: Float64Array;
  readonly #ends: Float64Array;
  /** Items and their former heads, for taking a branch back. */
  readonly #trail: number[] = [];
  /** When the last `idleTime` was reached. */
  worstMoment = 0;

  constructor(
    shop: IndexedShop,
    { operations, workers, heads, step, origin }: SharedWork,
    horizon: number,
    budget: Budget,
  ) {
    const own = operations.filter((op) => heads[op] < horizon);
    const items = new Map<number, number>();
    for (const first of own) {
      for (let op = first; shop.job[op] === shop.job[first] && !items.has(op); op -= step) items.set(op, items.size);
    }
    const ops = [...items.keys()];
    this.#budget = budget;
    this.#workers = workers;
    this.#origin = origin;
    this.#horizon = horizon;
    this.#head = Float64Array.from(ops, (op) => heads[op]);
    this.#duration = Float64Array.from(ops, (op) => shop.duration[op]);
    this.#lane = Int32Array.from(ops, (op, item) =>
      shop.machine[op] === ANY_MACHINE || shop.duration[op] === 0 ? shop.machineCount + item : shop.machine[op],
    );
    this.#followers = ops.map((op) =>
      shop.job[op + step] === shop.job[op] && items.has(op + step) ? [items.get(op + step) ?? 0] : [],
    );
    this.#own = own.map((op) => items.get(op) ?? 0).sort((a, b) => this.#head[a] - this.#head[b]);
    this.#laneEnd = new Float64Array(shop.machineCount + ops.length);
    this.#starts = new Float64Array(own.length);
    this.#ends = new Float64Array(own.length);
    budget.spent += 2 * ops.length;
    if (ops.length > 2 * LOST_TIME.mostItems) return;
    for (let a = 0; a < ops.length; a++) {
      for (let b = 0; b < a; b++) {
        if (this.#lane[a] === this.#lane[b] && this.#followers[a].length + this.#followers[b].length > 0) {
          this.#rivals.push([a, b]);
        }
      }
    }
    this.#rivals.sort(
      (p, q) => Math.max(this.#head[p[0]], this.#head[p[1]]) - Math.max(this.#head[q[0]], this.#head[q[1]]),
    );
  }

  /**
   * The most, over all times t up to the horizon, of workers × (t − origin) less the work that can be done by t. That
   * work is added up stretch by stretch, and so is never more than all the work. A sum of the times themselves could pass 2^53.
   */
  idleTime(): number {
    const own = this.#own;
    const head = this.#head;
    const starts = this.#starts;
    const ends = this.#ends;
    for (let i = 0; i < own.length; i++) {
      const item = own[i];
      let at = i;
      for (; at > 0 && head[own[at - 1]] > head[item]; at--) own[at] = own[at - 1];
      own[at] = item;
      this.#laneEnd[this.#lane[item]] = -Infinity;
    }
    for (let i = 0; i < own.length; i++) {
      const item = own[i];
      starts[i] = Math.max(head[item], this.#laneEnd[this.#lane[item]]);
      ends[i] = starts[i] + this.#duration[item];
      this.#laneEnd[this.#lane[item]] = ends[i];
    }
    starts.sort();
    ends.sort();
    this.#budget.spent += 3 + own.length / 2;

    let most = -Infinity;
    let done = 0;
    let now = this.#origin;
    // Items `e` up to `s`, by their place in each list, have started and not ended.
    for (let s = 0, e = 0; s <= own.length; s++) {
      const t = s < own.length ? Math.min(starts[s], this.#horizon) : this.#horizon;
      for (; e < s && ends[e] <= t; e++) {
        done += (s - e) * (ends[e] - now);
        now = ends[e];
      }
      done += (s - e) * (t - now);
      now = t;
      const idle = this.#workers * (t - this.#origin) - done;
      if (idle > most) {
        most = idle;
        this.worstMoment = t;
      }
      if (t === this.#horizon) break;
    }
    return most;
  }

  /** True if, however the clashes are settled, the idle time is above `limit`. */
  exceeds(limit: number, depth = 0): boolean {
    const idle = this.idleTime();
    if (idle > limit) return true;
    if (depth > LOST_TIME.deepest || !this.#budget.allows()) return false;
    const head = this.#head;
    const duration = this.#duration;
    let chosen: [number, number] | undefined;
    let bestScore = -1;
    let tried = 0;
    for (const [a, b] of this.#rivals) {
      const overlapFrom = Math.max(head[a], head[b]);
      if (overlapFrom >= Math.min(head[a] + duration[a], head[b] + duration[b], this.#horizon)) continue;
      const gains = [
        this.#ordering(a, b, () => this.idleTime() - idle),
        this.#ordering(b, a, () => this.idleTime() - idle),
      ];
      const score =
        Math.max(...gains) > limit - idle
          ? Infinity
          : (gains[0] + LOST_TIME.leastGain) * (gains[1] + LOST_TIME.leastGain);
      // The likelier way to stay within the limit goes first, since one such outcome ends the search.
      if (score > bestScore) {
        bestScore = score;
        chosen = gains[0] <= gains[1] ? [a, b] : [b, a];
      }
      if (score === Infinity || ++tried === LOST_TIME.lookahead) break;
    }
    this.#budget.spent += this.#rivals.length / 20;
    const deeper = (): boolean => this.exceeds(limit, depth + 1);
    return (
      chosen !== undefined &&
      this.#ordering(chosen[0], chosen[1], deeper) &&
      this.#ordering(chosen[1], chosen[0], deeper)
    );
  }

  /** Runs `work` with one item put before another. They overlap now, so no path joins them and no cycle can arise. */
  #ordering<T>(first: number, second: number, work: () => T): T {
    const trail = this.#trail;
    const mark = trail.length;
    this.#followers[first].push(second);
    this.#delay(second, this.#head[first] + this.#duration[first]);
    const result = work();
    for (let i = trail.length - 2; i >= mark; i -= 2) this.#head[trail[i]] = trail[i + 1];
    trail.length = mark;
    this.#followers[first].pop();
    return result;
  }

  #delay(item: number, until: number): void {
    if (this.#head[item] >= until) return;
    this.#trail.push(item, this.#head[item]);
    this.#head[item] = until;
    for (const follower of this.#followers[item]) this.#delay(follower, until + this.#duration[item]);
  }
}
