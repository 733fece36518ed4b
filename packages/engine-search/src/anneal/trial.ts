// A solution that is being changed. A change is judged from the saved state just before the first operation that it touches,
// and the judging stops as soon as the change is known to be worse than would be accepted.
import {
  type CompiledProblem,
  copySolution,
  EligibleOperators,
  isLast,
  Schedule,
  type Solution,
  Times,
} from '@shopcrew/engine-core';
import { sureDeadlinesOf } from '../dispatch/deadlines.ts';
import { ANNEAL } from '../tuning.ts';
import type { Energy } from './energy.ts';
import { Sequence } from './sequence.ts';

type Choices = Solution['mode'] | Solution['notBefore'];

export class Trial {
  readonly problem: CompiledProblem;
  readonly solution: Solution;
  readonly schedule: Schedule;
  /** The times of the solution as it was last kept. */
  readonly kept: Times;
  readonly sequence: Sequence;
  readonly deadline: Float64Array;
  energy = Infinity;
  /** The operations that have been placed, in all. */
  work = 0;
  readonly #energy: Energy;
  /** By position, with one more entry: the jobs' penalties and the other charges up to there, as kept and as tried. */
  readonly #penalty: Float64Array;
  readonly #charge: Float64Array;
  readonly #triedPenalty: Float64Array;
  readonly #triedCharge: Float64Array;
  readonly #changes: { choices: Choices; op: number; old: number }[] = [];
  #old: { allocation: Int32Array; eligible: EligibleOperators } | undefined;
  /** The first and last positions that the change touches. */
  #first = 0;
  #last = 0;

  constructor(problem: CompiledProblem, from: Solution, energy: Energy) {
    const count = problem.operationCount;
    this.problem = problem;
    this.solution = copySolution(from);
    this.schedule = new Schedule(problem, from.allocation);
    this.kept = new Times(count);
    this.sequence = new Sequence(problem, this.solution.order, this.kept);
    this.deadline = sureDeadlinesOf(problem);
    this.#energy = energy;
    this.#penalty = new Float64Array(count + 1);
    this.#charge = new Float64Array(count + 1);
    this.#triedPenalty = new Float64Array(count + 1);
    this.#triedCharge = new Float64Array(count + 1);
    this.#last = count;
    const first = this.judge(Infinity);
    if (first === Infinity) throw new Error('The plan to anneal does not have its score');
    this.keep(first);
    this.sequence.noteTimes();
  }

  /** Changes one of the operation's choices. */
  set(choices: Choices, op: number, value: number): void {
    this.#changes.push({ choices, op, old: choices[op] });
    choices[op] = value;
    this.#first = Math.min(this.#first, this.sequence.position[op]);
    this.#last = Math.max(this.#last, this.sequence.position[op]);
  }

  /** An operation whose mode then has nobody takes another. */
  reallocate(allocation: Int32Array): void {
    const { problem, solution, schedule } = this;
    this.#old = { allocation: solution.allocation, eligible: schedule.eligible };
    solution.allocation = allocation;
    schedule.eligible = new EligibleOperators(problem, allocation);
    problem.modes.forEach((modes, op) => {
      if (schedule.eligible.canDo(op, modes[solution.mode[op]])) return;
      this.set(
        solution.mode,
        op,
        Math.max(
          0,
          modes.findIndex((mode) => schedule.eligible.canDo(op, mode)),
        ),
      );
    });
    this.#first = 0;
    this.#last = problem.operationCount;
  }

  /** The energy with the changes, or Infinity if it is above `limit`. */
  judge(limit: number): number {
    const { problem, schedule, solution, sequence, kept, deadline } = this;
    const { times } = schedule;
    const count = problem.operationCount;
    const first = Math.min(this.#first, sequence.first);
    const last = Math.max(this.#last, sequence.last);
    this.#first = first;
    if (first >= count) return Infinity;
    this.#goTo(first);
    const energy = this.#energy;
    const mostPenalty = energy.mostPenalty(limit - this.#charge[first]);
    const mostLateness = energy.mostLateness(limit);
    const mostDrift =
      limit === Infinity || count - last < ANNEAL.drift.leastLeft ? Infinity : ANNEAL.drift.most * problem.meanDuration;
    let penalty = this.#penalty[first];
    let charge = this.#charge[first];
    let drift = 0;
    for (let at = first; at < count; at++) {
      const op = solution.order[at];
      this.work++;
      if (!schedule.place(op, solution) || times.nextReady[op] - deadline[op] > mostLateness) return Infinity;
      charge += energy.chargeFor(times.changeover[op], times.firstPiece[at + 1] - times.firstPiece[at]);
      if (isLast(problem, op)) penalty += energy.penaltyOf(problem.job[op], times.nextReady[op]);
      // A change that has held up the operations behind it for long is all but sure to be worse.
      drift += (times.nextReady[op] - kept.nextReady[op] - drift) / ANNEAL.drift.span;
      if (penalty > mostPenalty || (drift > mostDrift && at > last + ANNEAL.drift.span)) return Infinity;
      this.#triedPenalty[at + 1] = penalty;
      this.#triedCharge[at + 1] = charge;
    }
    const total = energy.of(penalty) + charge;
    return total <= limit ? total : Infinity;
  }

  /** Call after `judge` has returned this energy. */
  keep(energy: number): void {
    const { schedule, solution, kept } = this;
    for (let at = this.#first; at < schedule.depth; at++) {
      kept.copyFrom(schedule.times, at, solution.order[at]);
      this.#penalty[at + 1] = this.#triedPenalty[at + 1];
      this.#charge[at + 1] = this.#triedCharge[at + 1];
    }
    this.energy = energy;
    this.sequence.keep();
    this.#forget();
  }

  takeBack(): void {
    this.schedule.undoTo(this.#first);
    for (const { choices, op, old } of this.#changes.reverse()) choices[op] = old;
    if (this.#old) {
      this.solution.allocation = this.#old.allocation;
      this.schedule.eligible = this.#old.eligible;
    }
    this.sequence.takeBack();
    this.#forget();
  }

  #forget(): void {
    this.#changes.length = 0;
    this.#old = undefined;
    this.#first = this.problem.operationCount;
    this.#last = -1;
  }

  /** Makes the schedule hold just the kept operations before that position, none of which the change touches. */
  #goTo(depth: number): void {
    const { schedule } = this;
    schedule.undoTo(depth);
    this.work += (depth - schedule.depth) * ANNEAL.replaceEffort;
    while (schedule.depth < depth) schedule.replace(this.solution.order[schedule.depth], this.solution, this.kept);
  }
}
