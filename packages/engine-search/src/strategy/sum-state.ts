import type { Shop } from '@shopcrew/core-model';
import { type CompiledProblem, gainsOn, isBetter, type Score, type Scored } from '@shopcrew/engine-core';
import type { Dispatched } from '../dispatch/redispatch.ts';
import { costOf, isAhead, type Objective } from '../objective.ts';

export interface SumStart {
  problem: CompiledProblem;
  objective: Objective;
  /** To go on from. The first is within the objective's cap. */
  plans: Scored[];
  dispatched: Dispatched;
  /** The weighted lateness of a plan in which no job is avoidably late. */
  unavoidable: number;
}

/** What the search for a sum over the jobs knows so far. */
export class SumState {
  readonly problem: CompiledProblem;
  readonly objective: Objective;
  readonly unavoidable: number;
  best: Scored;
  dispatched: Dispatched;
  /** The effort of all tasks so far, and what it was at the last gain. */
  effort = 0;
  effortAtGain = 0;

  constructor({ problem, objective, plans, dispatched, unavoidable }: SumStart) {
    this.problem = problem;
    this.objective = objective;
    this.unavoidable = unavoidable;
    this.best = plans[0];
    this.dispatched = dispatched;
    for (const plan of [...plans, dispatched]) this.offer(plan);
  }

  get shop(): Shop {
    return this.problem.shop;
  }

  get operations(): number {
    return this.problem.operationCount;
  }

  /** No job is then later than it must be, which is the best by every goal but for how early the others are. */
  get isProved(): boolean {
    return this.best.score.weightedLateness <= this.unavoidable;
  }

  costOf(score: Score): number {
    return costOf(this.problem, this.objective, score);
  }

  leads(a: Score, b: Score): boolean {
    return isAhead(this.problem, this.objective, a, b);
  }

  /** Returns whether it gains by the goal, and not just in tidiness. */
  offer({ solution, score }: Scored): boolean {
    const { goal, cap } = this.objective;
    const isGain = gainsOn(goal, score, this.best.score);
    if (isBetter(goal, score, this.best.score)) this.best = { solution, score };
    if (isGain) this.effortAtGain = this.effort;
    if (cap !== undefined) this.objective.cap = this.best.score.lmax;
    return isGain;
  }

  offerDispatched(plan: Dispatched): boolean {
    if (this.leads(plan.score, this.dispatched.score)) this.dispatched = plan;
    return this.offer(plan);
  }
}
