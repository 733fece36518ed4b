// Looks for any plan at all, where the dispatcher's order leaves a step that can never be done: its people's hours have run
// out, or its machine needs a changeover that nobody can do. Jobs are placed by priority, and one that gets stuck goes to
// the front for the next pass (squeaky wheel optimisation: Joslin and Clements, 1999).
import { type CompiledProblem, isLast, Schedule, scoreOf, type Solution } from '@shopcrew/engine-core';
import { IndexedHeap, type Random } from '@shopcrew/primitives';
import { DISPATCH } from '../tuning.ts';
import type { Dispatched } from './redispatch.ts';

export class AnyPlanSearch {
  readonly #problem: CompiledProblem;
  readonly #random: Random;
  /** By operation. The lowest goes first. */
  readonly #priority: Float64Array;
  #front = 0;

  constructor(problem: CompiledProblem, random: Random) {
    this.#problem = problem;
    this.#random = random;
    this.#priority = Float64Array.from(problem.job, () => random.fraction());
  }

  /** One pass, for a solution whose allocation and running steps are given. Where it fails, an operation that it could not place. */
  pass(solution: Solution): Dispatched | number {
    const problem = this.#problem;
    const schedule = new Schedule(problem, solution.allocation);
    const stuck = this.#placeAll(schedule, solution);
    if (stuck === undefined) {
      const score = scoreOf(problem, schedule.times);
      return { solution, score, rule: DISPATCH.firstRule, delay: problem.wait.slice(), bias: problem.due.map(() => 0) };
    }
    this.#hurry(stuck);
    // Without a change by chance, two jobs could take turns at the front for ever.
    this.#priority[this.#random.below(problem.operationCount)] = this.#front * this.#random.fraction();
    return stuck;
  }

  /** Puts the operation at the front, with all that it waits for. */
  #hurry(op: number): void {
    const { job, after, firstOperation } = this.#problem;
    this.#priority.fill(--this.#front, firstOperation[job[op]], op + 1);
    const parts = new Set(after[job[op]]);
    for (const part of parts) {
      this.#priority.fill(this.#front, firstOperation[part], firstOperation[part + 1]);
      for (const earlier of after[part]) parts.add(earlier);
    }
  }

  #placeAll(schedule: Schedule, solution: Solution): number | undefined {
    const problem = this.#problem;
    const ready = new IndexedHeap(problem.operationCount);
    const waitsFor = Int32Array.from(problem.after, ({ length }) => length);
    const offer = (op: number): void => ready.set(op, problem.isRunning[op] ? -Infinity : this.#priority[op]);
    problem.after.forEach(({ length }, job) => length === 0 && offer(problem.firstOperation[job]));
    // Those that could not be placed. Another family on their machine may change that.
    let stuck: number[] = [];
    let depthAtRetry = 0;
    while (ready.size > 0) {
      const op = ready.pop();
      if (this.#place(schedule, op, solution)) {
        solution.order[schedule.depth - 1] = op;
        if (!isLast(problem, op)) offer(op + 1);
        else {
          for (const job of problem.before[problem.job[op]]) {
            if (--waitsFor[job] === 0) offer(problem.firstOperation[job]);
          }
        }
      } else if (problem.isRunning[op]) return op;
      else stuck.push(op);
      if (ready.size > 0 || schedule.depth === depthAtRetry) continue;
      depthAtRetry = schedule.depth;
      stuck.forEach(offer);
      stuck = [];
    }
    return stuck.at(0);
  }

  #place(schedule: Schedule, op: number, solution: Solution): boolean {
    const { modes, isRunning } = this.#problem;
    if (isRunning[op]) return schedule.place(op, solution);
    const first = this.#random.below(modes[op].length);
    return modes[op].some((_, i) => {
      solution.mode[op] = (first + i) % modes[op].length;
      return schedule.place(op, solution);
    });
  }
}
