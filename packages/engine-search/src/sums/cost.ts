// What the annealing walks on: weighted lateness, or a smooth stand-in for the weight of the late jobs. It is counted for a job
// of mean weight. Lateness beyond the cap costs as much as if every job had it.
import type { Goal } from '@shopcrew/core-model';
import type { Line } from './line.ts';
import { COUNT } from './tuning.ts';

export class Cost {
  /** Of the line that was measured last: what ranks it, the first figure first. */
  excess = 0;
  first = 0;
  second = 0;
  readonly #line: Line;
  readonly #goal: Goal;
  readonly #cap: number;
  readonly #meanWeight: number;
  /** By job that has a weight. */
  readonly #lastStep: Int32Array;
  readonly #due: Float64Array;
  readonly #weight: Float64Array;

  constructor(line: Line, goal: Goal, cap: number) {
    const { problem, steps, jobPrevious } = line.layout;
    const jobs = problem.jobOrder.filter((job) => problem.weight[job] > 0);
    this.#line = line;
    this.#goal = goal;
    this.#cap = cap;
    this.#lastStep = Int32Array.from(jobs, (job) => jobPrevious[steps + job]);
    this.#due = Float64Array.from(jobs, (job) => problem.due[job]);
    this.#weight = Float64Array.from(jobs, (job) => problem.weight[job]);
    this.#meanWeight = this.#weight.reduce((total, weight) => total + weight, 0) / jobs.length;
  }

  measure(): number {
    const { end, layout } = this.#line;
    const lastStep = this.#lastStep;
    const due = this.#due;
    const weight = this.#weight;
    const cap = this.#cap;
    const isCounting = this.#goal === 'count';
    const unit = layout.problem.meanDuration;
    let total = 0;
    let count = 0;
    let far = 0;
    let excess = 0;
    let lmax = -Infinity;
    for (let i = 0; i < lastStep.length; i++) {
      const lateness = end[lastStep[i]] - due[i];
      if (lateness > lmax) lmax = lateness;
      if (lateness > cap) excess += lateness - cap;
      if (lateness <= 0) continue;
      total += weight[i] * lateness;
      count += weight[i];
      if (isCounting) far += (weight[i] * lateness) / (lateness + COUNT.halfway * unit);
    }
    this.excess = excess;
    this.first = isCounting ? count : total;
    this.second = isCounting ? total : this.#goal === 'total' ? lmax : count;
    const own = isCounting ? unit * (COUNT.late * count + COUNT.far * far) + COUNT.lateShare * total : total;
    return own / this.#meanWeight + excess * lastStep.length;
  }
}
