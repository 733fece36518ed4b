// How pressing a waiting operation is, as a time: the smaller, the sooner. For Lmax it is the latest start that keeps its job on
// time, revised by how long each later step took in the pass before. For a sum it follows the apparent tardiness cost
// (Vepsalainen and Morton, 1987): of the jobs that are late anyway, the short and weighty go first.
import { type CompiledProblem, isLast } from '@shopcrew/engine-core';
import { firstAtLeast } from '@shopcrew/primitives';
import { deadlinesOf } from '../deadlines.ts';
import { figureOf, type Objective } from '../objective.ts';
import { DISPATCH } from '../tuning.ts';

export interface Ranking {
  /** The share of the later steps' delays that counts against the slack. */
  revision: number;
  /** The rest count only for a sum. The share of a job's lateness that still presses. */
  fairness: number;
  /** In mean durations: the slack that makes up for e times the work, or for a weight that is e times less. */
  brevity: number;
  /** The share of the job's later steps that counts as its work. */
  remainder: number;
  /** In mean durations: how late a job must look before it is given up, where late jobs are counted. */
  grace: number;
}

/** By operation, but `bias` is by job. */
interface Forecast {
  shortest: Float64Array;
  delay: Float64Array;
  bias: Float64Array;
}

/** By job: its weight, or that of the weightiest job that waits for it. */
function inheritedWeights(problem: CompiledProblem): Float64Array {
  const weight = problem.weight.slice();
  for (const job of problem.jobOrder.toReversed()) {
    for (const later of problem.before[job]) weight[job] = Math.max(weight[job], weight[later]);
  }
  return weight;
}

export class Priorities {
  /** Whether the order of two operations can change as time passes. */
  readonly isMoving: boolean;
  /** By operation: its latest start, and for a sum what its work and weight add to that. */
  readonly startBy: Float64Array;
  readonly #handicap: Float64Array;
  /** By operation: from this time on it goes before all others, to keep within the cap; or behind them, being lost. */
  readonly #urgentFrom: Float64Array;
  readonly #lostFrom: Float64Array;
  readonly #fairness: number;
  readonly #far: number;

  constructor(problem: CompiledProblem, ranking: Ranking, { shortest, delay, bias }: Forecast, objective?: Objective) {
    const { meanDuration, operationCount, job } = problem;
    const expected = delay.map((each) => each * ranking.revision);
    const unbiased = deadlinesOf(problem, expected).map((deadline, op) => deadline - shortest[op]);
    const { goal, cap = Infinity } = objective ?? {};
    this.isMoving = objective !== undefined && figureOf(objective) !== 'latest';
    this.#fairness = ranking.fairness;
    this.#far = meanDuration * operationCount;
    this.startBy = unbiased.map((time, op) => time + bias[job[op]]);
    this.#handicap = new Float64Array(this.isMoving ? operationCount : 0);
    this.#urgentFrom = this.#handicap.map((_, op) => unbiased[op] + cap - DISPATCH.beforeCap * meanDuration);
    this.#lostFrom = this.#handicap.map((_, op) =>
      goal === 'count' ? unbiased[op] + ranking.grace * meanDuration : Infinity,
    );
    if (!this.isMoving) return;
    const weight = inheritedWeights(problem);
    for (let op = operationCount - 1, rest = 0; op >= 0; op--) {
      rest = isLast(problem, op) ? 0 : rest + shortest[op + 1];
      const work = 1 + shortest[op] + ranking.remainder * rest;
      this.#handicap[op] = ranking.brevity * meanDuration * Math.log(work / (weight[job[op]] || 1));
    }
  }

  at(op: number, now: number): number {
    if (now >= this.#urgentFrom[op]) return this.#urgentFrom[op] - now - this.#far;
    const slack = this.startBy[op] - now;
    const own = this.#handicap[op] + (slack > 0 ? slack : this.#fairness * slack);
    return now > this.#lostFrom[op] ? own + this.#far : own;
  }
}

/** The first `count` operations, with ascending keys. */
interface Candidates {
  ops: number[];
  keys: number[];
  count: number;
}

/** A group's waiting operations. */
export class Queue {
  readonly #priorities: Priorities;
  /** By their latest starts. */
  readonly #ops: number[] = [];
  readonly #keys: number[] = [];
  readonly #ranked: Candidates = { ops: [], keys: [], count: 0 };

  constructor(priorities: Priorities) {
    this.#priorities = priorities;
  }

  get size(): number {
    return this.#ops.length;
  }

  add(op: number): void {
    const key = this.#priorities.startBy[op];
    const at = firstAtLeast(this.#keys, key);
    this.#ops.splice(at, 0, op);
    this.#keys.splice(at, 0, key);
  }

  remove(op: number): void {
    const at = this.#ops.indexOf(op);
    this.#ops.splice(at, 1);
    this.#keys.splice(at, 1);
  }

  /** It holds until the next call. */
  mostPressing(now: number): Candidates {
    const most = Math.min(this.size, DISPATCH.candidates);
    if (!this.#priorities.isMoving) return { ops: this.#ops, keys: this.#keys, count: most };
    const { ops, keys } = this.#ranked;
    let count = 0;
    for (let i = 0; i < this.size && i < DISPATCH.ranked; i++) {
      const key = this.#priorities.at(this.#ops[i], now);
      if (count === most && key >= keys[count - 1]) continue;
      let at = count < most ? count++ : count - 1;
      for (; at > 0 && keys[at - 1] > key; at--) {
        ops[at] = ops[at - 1];
        keys[at] = keys[at - 1];
      }
      ops[at] = this.#ops[i];
      keys[at] = key;
    }
    this.#ranked.count = count;
    return this.#ranked;
  }
}
