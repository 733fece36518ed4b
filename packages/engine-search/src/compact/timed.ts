import { type CompiledProblem, Schedule, type Solution, type Times } from '@shopcrew/engine-core';

/** A plan with its times, which need not be those that a schedule would give. `order` only says whose each of the pieces is. */
export interface Timed extends Pick<Solution, 'allocation' | 'order' | 'mode'> {
  times: Times;
}

export function timedOf(problem: CompiledProblem, solution: Solution): Timed {
  const { allocation, order, mode } = solution;
  const schedule = new Schedule(problem, allocation);
  if (!schedule.placeAll(solution)) throw new Error('The best plan cannot be placed again');
  return { allocation, order, mode, times: schedule.times };
}
