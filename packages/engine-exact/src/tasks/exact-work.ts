// The exact search's part in the search of a real shop. It works on a relaxation, whose solutions need not be plans. So the least
// lateness of any such solution is a ceiling on what it can prove, and once the bound is there it has no more to do.
import { REWARD } from '@shopcrew/engine-classic';
import type { Scored } from '@shopcrew/engine-core';
import type { WorkResult, LmaxState, Work } from '@shopcrew/engine-search';
import { type Gap, rewardFor } from '@shopcrew/task-runner';
import type { RelaxedAttempt } from '../relaxation/search.ts';
import { pairsInProblem } from '../size.ts';
import { Lines } from './lines.ts';
import { PROBLEM_EXACT, problemExactPriors, type Line } from './tuning.ts';

interface Order {
  work: Work;
  leastEffort: number;
  /** Returns how well the work paid, from 0 to 1. */
  absorb: (result: WorkResult) => number;
}

export class ExactWork {
  readonly #state: LmaxState;
  readonly #offer: (plan: Scored) => boolean;
  readonly #pairs: number;
  readonly #lines = new Lines<RelaxedAttempt['question']>();
  #leastRelaxed = Infinity;

  /** `offer` takes each plan that is found, and returns whether it lowers Lmax. */
  constructor(state: LmaxState, offer: (plan: Scored) => boolean) {
    this.#state = state;
    this.#offer = offer;
    this.#pairs = pairsInProblem(state.problem, state.allowed);
  }

  get #gap(): Gap {
    return { lowerBound: this.#state.lowerBound, ceiling: Math.min(this.#leastRelaxed, this.#state.best.score.lmax) };
  }

  get #leastEffort(): number {
    return PROBLEM_EXACT.leastPerPair * this.#pairs;
  }

  /** How likely each line is to be taken up now. None is while one task would outweigh the search so far. */
  priors(): [Line, number][] {
    if (this.#state.effort < this.#leastEffort) return [];
    return problemExactPriors(this.#pairs).filter(([line]) => this.#lines.isOpen(line, this.#gap));
  }

  next(line: Line): Order {
    const { allowed, best } = this.#state;
    const progress = this.#lines.begin(line, this.#gap, (lateness) => ({ allowed, lateness }));
    const absorb = ({ answer }: WorkResult): number => {
      if (!answer) return 0;
      const { target, isRefuted, lessons, plans } = answer;
      const gap = this.#gap;
      this.#lines.end(line, { ...progress, target, lessons }, isRefuted);
      if (target < progress.target) this.#leastRelaxed = Math.min(this.#leastRelaxed, target + 1);
      const isRecord = plans.map(this.#offer).includes(true);
      const hasRisen = isRefuted && this.#state.noteBound({ bound: target + 1, bottleneck: null });
      if (isRecord) return REWARD.record;
      return hasRisen ? rewardFor(target + 1, gap) : 0;
    };
    const work: Work = { method: 'exact', attempt: { ...progress, guide: best.solution } };
    return { work, leastEffort: this.#leastEffort, absorb };
  }
}
