// What each job needs of one pool, and by when, if it is to be no later than its route forces.
import { type CompiledProblem, lastOf, NO_MACHINE, unattendedOf } from '@shopcrew/engine-core';
import { orderBy } from '@shopcrew/primitives';
import type { Pool } from './pools.ts';
import type { Relaxation } from './relaxation.ts';
import type { Supply } from './supply.ts';
import { MOST_OPENINGS } from './tuning.ts';

/** Each unit of time by which the `work`, in hundredths, ends after `due` makes the job one unit later. */
export interface Claim {
  work: number;
  due: number;
  weight: number;
}

/** Claims in order of `due`, one to a job, none of whose work can be done before `from`. */
export interface Claims {
  list: Claim[];
  from: number;
  supply: Supply;
}

/** By operation: the least time from its end to its job's completion. A wait may pass while the shop is closed. */
export function tailsOf({ setting: { problem }, windows }: Relaxation): Float64Array {
  const { calendar } = problem.shop;
  const isWallClock = !calendar || calendar.lightsOut === true;
  const tails = new Float64Array(problem.operationCount);
  for (let job = 0; job < problem.jobCount; job++) {
    let tail = 0;
    for (let op = lastOf(problem, job); op >= problem.firstOperation[job]; op--) {
      if (isWallClock) tail += problem.wait[op];
      tails[op] = tail;
      const isOutside = problem.modes[op][0].machine === NO_MACHINE;
      tail += isOutside ? problem.attended[op] + problem.unattended[op] : windows.held[op];
    }
  }
  return tails;
}

function leastUnattended(problem: CompiledProblem, op: number): number {
  return problem.modes[op].reduce((least, mode) => Math.min(least, unattendedOf(problem, op, mode)), Infinity);
}

/** The claims of all the pool's work, and then of the work that opens from a few later times on. */
export function* claimsOn(relaxation: Relaxation, pool: Pool, tails: Float64Array): Generator<Claims, void> {
  const { problem } = relaxation.setting;
  const { ops, opens, work, supply } = relaxation.loadOf(pool);
  const dues = Float64Array.from(
    ops,
    (op) => problem.due[problem.job[op]] - tails[op] - (pool.of === 'people' ? leastUnattended(problem, op) : 0),
  );
  const order = orderBy(dues);
  const stride = Math.ceil(ops.length / MOST_OPENINGS);
  for (const from of new Set(opens.filter((_, task) => task % stride === 0))) {
    const byJob = new Map<number, Claim>();
    for (const task of order) {
      const job = problem.job[ops[task]];
      if (opens[task] < from || work[task] === 0 || problem.weight[job] === 0) continue;
      const before = byJob.get(job)?.work ?? 0;
      // The job moves to the end, so that the map stays in order of `due`.
      byJob.delete(job);
      byJob.set(job, { work: before + work[task], due: dues[task], weight: problem.weight[job] });
    }
    if (byJob.size > 0) yield { list: [...byJob.values()], from, supply };
  }
}
