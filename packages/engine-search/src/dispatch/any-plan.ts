// Looks for any plan at all, where the dispatcher's order leaves a step that can never be done: its people's hours have run
// out, or its machine needs a changeover that nobody can do. Jobs are placed by priority, and one that gets stuck goes to
// the front for the next pass (squeaky wheel optimisation: Joslin and Clements, 1999).
import {
  beginSchedule,
  type Choices,
  type CompiledProblem,
  placeAnyhow,
  Repair,
  scoredOf,
} from '@shopcrew/engine-core';
import { IndexedHeap, type Random, range } from '@shopcrew/primitives';
import { firstRule } from './dispatch.ts';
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

  /** One pass, with the choices for the running steps. Where it fails, an operation that it could not place. */
  pass(choices: Choices): Dispatched | number {
    const problem = this.#problem;
    const repair = beginSchedule(problem, choices);
    if (typeof repair === 'number') return repair;
    const stuck = this.#placeRest(repair);
    if (stuck === undefined) {
      const forecast = { delay: problem.wait.slice(), bias: problem.due.map(() => 0) };
      return {
        ...scoredOf(repair.schedule),
        posts: repair.schedule.roster.posts,
        rule: firstRule(problem),
        ...forecast,
      };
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

  #placeRest(repair: Repair): number | undefined {
    const { schedule } = repair;
    const { operationCount, arcsOut, modes } = this.#problem;
    const ready = new IndexedHeap(operationCount);
    const offer = (op: number): void => {
      if (!schedule.placements[op] && schedule.readyAt(op) < Infinity) ready.set(op, this.#priority[op]);
    };
    range(operationCount).forEach(offer);
    // Those that could not be placed. Another family on their machine may change that.
    let stuck: number[] = [];
    let hasPlaced = false;
    while (ready.size > 0) {
      const op = ready.pop();
      if (placeAnyhow(repair, op, this.#random.below(modes[op].length))) {
        arcsOut.items.subarray(arcsOut.start[op], arcsOut.start[op + 1]).forEach(offer);
        hasPlaced = true;
      } else stuck.push(op);
      if (ready.size > 0 || !hasPlaced) continue;
      hasPlaced = false;
      stuck.forEach(offer);
      stuck = [];
    }
    return stuck.at(0);
  }
}
