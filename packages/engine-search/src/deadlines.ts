import { type CompiledProblem, lastOf } from '@shopcrew/engine-core';
import { largest } from '@shopcrew/primitives';

/** A job of weight 0 that nothing waits for is due after all others, by this many mean durations for each operation. */
const NO_HURRY = 2;

/**
 * By operation: the latest time at which it may let its job go on, if no job is to be late. `delay` is what each operation
 * is expected to take beyond its shortest time.
 */
export function deadlinesOf(problem: CompiledProblem, delay: Float64Array): Float64Array {
  const last = problem.due.reduce(
    (latest, due, job) => (problem.weight[job] > 0 ? Math.max(latest, due) : latest),
    -Infinity,
  );
  const unhurried = last + NO_HURRY * problem.meanDuration * problem.operationCount;
  return backward(problem, unhurried, (op) => problem.shortest[op] + delay[op]);
}

/** The same as a fact, and not a forecast: an operation that is so much past its deadline makes some job at least so late. */
export function sureDeadlinesOf(problem: CompiledProblem): Float64Array {
  const fastest = largest(problem.shop.workerGroups.flatMap(({ speeds = {} }) => [100, ...Object.values(speeds)]));
  return backward(problem, Infinity, (op) => Math.floor((100 * problem.shortest[op]) / Math.max(100, fastest)));
}

function backward(problem: CompiledProblem, unhurried: number, timeOf: (op: number) => number): Float64Array {
  const deadline = new Float64Array(problem.operationCount);
  const startBy = (op: number): number => deadline[op] - timeOf(op);
  for (const job of problem.jobOrder.toReversed()) {
    let time = problem.weight[job] > 0 ? problem.due[job] : unhurried;
    for (const later of problem.before[job]) time = Math.min(time, startBy(problem.firstOperation[later]));
    for (let op = lastOf(problem, job); op >= problem.firstOperation[job]; op--) {
      deadline[op] = time;
      time = startBy(op);
    }
  }
  return deadline;
}
