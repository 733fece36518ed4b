import type { Bottleneck, Shop } from '@shopcrew/core-model';
import type { LmaxBound } from '@shopcrew/engine-bounds';
import { type Allowed, type CompiledProblem, isBetter, type Scored } from '@shopcrew/engine-core';
import type { Dispatched } from '../dispatch/redispatch.ts';
import type { Objective } from '../objective.ts';
import type { Staffed } from '../start/first-plan.ts';

/** What the search for a real shop's least Lmax knows so far. */
export class LmaxState {
  readonly problem: CompiledProblem;
  readonly allowed: Allowed;
  readonly objective: Objective;
  best: Scored;
  /** The best of the dispatcher's plans. */
  dispatched: Dispatched;
  lowerBound = -Infinity;
  bottleneck: Bottleneck | null = null;
  /** The effort of all tasks so far, and what it was at the last gain. */
  effort = 0;
  effortAtGain = 0;

  constructor(problem: CompiledProblem, { allowed, first }: Staffed) {
    this.problem = problem;
    this.allowed = allowed;
    this.objective = { goal: 'latest', keepsStaffing: allowed.staffing !== undefined };
    this.best = first;
    this.dispatched = first;
  }

  get shop(): Shop {
    return this.problem.shop;
  }

  get operations(): number {
    return this.problem.operationCount;
  }

  get isProved(): boolean {
    return this.best.score.lmax <= this.lowerBound;
  }

  /** Returns whether it lowers Lmax. */
  offer({ solution, score }: Scored): boolean {
    const isGain = score.lmax < this.best.score.lmax;
    if (isBetter('latest', score, this.best.score)) this.best = { solution, score };
    if (isGain) this.effortAtGain = this.effort;
    return isGain;
  }

  offerDispatched(plan: Dispatched): boolean {
    if (isBetter('latest', plan.score, this.dispatched.score)) this.dispatched = plan;
    return this.offer(plan);
  }

  /** Returns whether it is higher than the bound so far. */
  noteBound({ bound, bottleneck }: LmaxBound): boolean {
    const isGain = bound > this.lowerBound;
    if (isGain) this.lowerBound = bound;
    if (bottleneck && bottleneck.bound >= (this.bottleneck?.bound ?? -Infinity)) this.bottleneck = bottleneck;
    return isGain;
  }
}
