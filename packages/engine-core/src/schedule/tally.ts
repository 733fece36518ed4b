import type { Score } from '../objective.ts';
import { isLast, lastOf } from '../problem/problem.ts';
import { Schedule } from './schedule.ts';

/** A whole schedule's score, kept up as it changes. A job's new completion costs the logarithm of the number of jobs. */
export class Tally {
  /** By job. */
  readonly completion: Float64Array;
  readonly #schedule: Schedule;
  /** A binary tree whose leaves are the jobs' lateness. Each other node has the larger of its two children. */
  readonly #latest: Float64Array;
  #completions = 0;
  #weightedLateness = 0;
  #weightedLateJobs = 0;
  #lateJobs = 0;

  constructor(schedule: Schedule) {
    const { problem } = schedule;
    this.#schedule = schedule;
    this.completion = new Float64Array(problem.jobCount);
    this.#latest = new Float64Array(2 * problem.jobCount).fill(-Infinity);
    for (let job = 0; job < problem.jobCount; job++) this.#count(job, schedule.at(lastOf(problem, job)).nextReady, 1);
  }

  get score(): Score {
    const { missedLocks, lockStrain, displacement, disorder } = this.#schedule.costs;
    return {
      missedLocks,
      lockStrain,
      lmax: this.#latest[1],
      weightedLateness: this.#weightedLateness,
      weightedLateJobs: this.#weightedLateJobs,
      lateJobs: this.#lateJobs,
      displacement,
      secondaryCost: disorder + this.#completions / this.completion.length,
    };
  }

  /** Takes in the present placements of these operations. */
  update(ops: readonly number[]): void {
    const { problem } = this.#schedule;
    for (const op of ops) {
      if (!isLast(problem, op)) continue;
      const job = problem.job[op];
      this.#count(job, this.completion[job], -1);
      this.#count(job, this.#schedule.at(op).nextReady, 1);
    }
  }

  #count(job: number, completion: number, sign: number): void {
    const { due, weight, jobCount } = this.#schedule.problem;
    const lateness = completion - due[job];
    this.completion[job] = completion;
    this.#completions += sign * completion;
    if (weight[job] === 0) return;
    if (lateness > 0) {
      this.#weightedLateness += sign * weight[job] * lateness;
      this.#weightedLateJobs += sign * weight[job];
      this.#lateJobs += sign;
    }
    if (sign < 0) return;
    const latest = this.#latest;
    latest[jobCount + job] = lateness;
    for (let node = (jobCount + job) >> 1; node > 0; node >>= 1) {
      latest[node] = Math.max(latest[2 * node], latest[2 * node + 1]);
    }
  }
}
