import { type Floor, lastOf, shortestTime } from '@shopcrew/engine-core';
import { largest } from '@shopcrew/primitives';

/** A job of weight 0 that nothing waits for is due after all others, by this many mean durations for each operation. */
const NO_HURRY = 2;

/**
 * By operation: the latest time at which it may let its job go on, if no job is to be late. `delay` is what each operation
 * is expected to take beyond its shortest time.
 */
export function deadlinesOf(floor: Floor, delay: Float64Array): Float64Array {
  const last = floor.due.reduce(
    (latest, due, job) => (floor.weight[job] > 0 ? Math.max(latest, due) : latest),
    -Infinity,
  );
  const unhurried = last + NO_HURRY * floor.meanDuration * floor.operationCount;
  return backward(floor, unhurried, (op) => shortestTime(floor, op) + delay[op]);
}

/** The same as a fact, and not a forecast: an operation that is so much past its deadline makes some job at least so late. */
export function sureDeadlinesOf(floor: Floor): Float64Array {
  const fastest = largest(floor.shop.workerGroups.flatMap(({ speeds = {} }) => [100, ...Object.values(speeds)]));
  return backward(floor, Infinity, (op) => Math.floor((100 * shortestTime(floor, op)) / Math.max(100, fastest)));
}

function backward(floor: Floor, unhurried: number, timeOf: (op: number) => number): Float64Array {
  const deadline = new Float64Array(floor.operationCount);
  const startBy = (op: number): number => deadline[op] - timeOf(op);
  for (const job of floor.jobOrder.toReversed()) {
    let time = floor.weight[job] > 0 ? floor.due[job] : unhurried;
    for (const later of floor.before[job]) time = Math.min(time, startBy(floor.firstOperation[later]));
    for (let op = lastOf(floor, job); op >= floor.firstOperation[job]; op--) {
      deadline[op] = time;
      time = startBy(op);
    }
  }
  return deadline;
}
