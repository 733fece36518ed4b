import type { Bottleneck, Goal, Shop } from '@shopcrew/core-model';
import type { LmaxBound } from '@shopcrew/engine-bounds';
import { type Allowed, type CompiledProblem, gainsOn, isBetter, type Score, type Scored } from '@shopcrew/engine-core';
import { smoothCost } from '../anneal/energy.ts';
import type { Dispatched } from '../dispatch/redispatch.ts';
import { figureOf, isAhead, type Objective } from '../objective.ts';

export interface SearchStart {
  problem: CompiledProblem;
  allowed: Allowed;
  objective: Objective;
  /** To go on from. The first is within the objective's cap. */
  plans: Scored[];
  dispatched: Dispatched;
  /** What is proved of Lmax. */
  lowerBound: number;
  bottleneck?: Bottleneck | null;
  /** The weighted tardiness of a plan in which no job is avoidably late. */
  unavoidable: number;
}

/** What a search knows so far. */
export class SearchState {
  readonly problem: CompiledProblem;
  readonly allowed: Allowed;
  readonly objective: Objective;
  readonly unavoidable: number;
  best: Scored;
  /** The most promising of the dispatcher's plans. */
  dispatched: Dispatched;
  lowerBound: number;
  bottleneck: Bottleneck | null;
  /** The effort of all tasks so far, and what it was at the last gain. */
  effort = 0;
  effortAtGain = 0;

  constructor({
    problem,
    allowed,
    objective,
    plans,
    dispatched,
    lowerBound,
    bottleneck = null,
    unavoidable,
  }: SearchStart) {
    this.problem = problem;
    this.allowed = allowed;
    this.objective = { ...objective };
    this.unavoidable = unavoidable;
    this.best = plans[0];
    this.dispatched = dispatched;
    this.lowerBound = lowerBound;
    this.bottleneck = bottleneck;
    for (const plan of [...plans, dispatched]) this.offer(plan);
  }

  get shop(): Shop {
    return this.problem.shop;
  }

  get operations(): number {
    return this.problem.operationCount;
  }

  get figure(): Goal {
    return figureOf(this.objective);
  }

  /** The least that the figure can be, as far as is known. */
  get target(): number {
    return { latest: this.lowerBound, total: this.unavoidable, count: 0 }[this.figure];
  }

  /** Where no job is later than it must be, a sum is the best by every goal but for how early the others are. */
  get isProved(): boolean {
    const { missedLocks, lmax, weightedLateness } = this.best.score;
    return (
      missedLocks === 0 && (this.figure === 'latest' ? lmax <= this.lowerBound : weightedLateness <= this.unavoidable)
    );
  }

  leads(a: Score, b: Score): boolean {
    return isAhead(this.problem, this.objective, a, b);
  }

  /** Returns whether it gains in what is searched for. */
  offer({ solution, score }: Scored): boolean {
    const { goal, cap } = this.objective;
    const before = this.best.score;
    if (!isBetter(goal, score, before)) return false;
    this.best = { solution, score };
    if (cap !== undefined) this.objective.cap = score.lmax;
    const isTie = this.figure === 'latest' && score.lmax === before.lmax && score.lockStrain === before.lockStrain;
    const isGain = !isTie && gainsOn(goal, score, before);
    if (isGain) this.effortAtGain = this.effort;
    return isGain;
  }

  /** Returns whether it is the most promising. */
  noteDispatched(plan: Dispatched): boolean {
    const { solution, score } = this.dispatched;
    const cost = smoothCost(this.problem, this.objective, score.lmax);
    const isNewBest = cost(plan.solution.completion, plan.score) < cost(solution.completion, score);
    if (isNewBest) this.dispatched = plan;
    return isNewBest;
  }

  /** Returns whether it is higher than the bound so far. */
  noteBound({ bound, bottleneck }: LmaxBound): boolean {
    const isGain = bound > this.lowerBound;
    if (isGain) this.lowerBound = bound;
    if (bottleneck && bottleneck.bound >= (this.bottleneck?.bound ?? -Infinity)) this.bottleneck = bottleneck;
    return isGain;
  }
}
