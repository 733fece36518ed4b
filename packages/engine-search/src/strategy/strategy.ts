// Decides what to try next, for any goal. Each round begins with the dispatcher, which looks for good allocations. The best few are
// then annealed side by side, a short task at a time, while the field narrows and other allocations are tried on the leader's
// order. Where the disjunctive graph fits the shop, its quicker searches take most of the turns. For Lmax, bounds are sought with
// growing effort, and in a small shop by the exact search as well.
import type { LmaxBound } from '@shopcrew/engine-bounds';
import { type Attack, firstOf, type ProblemProver, type Prover, type Score, type Scored } from '@shopcrew/engine-core';
import { Random } from '@shopcrew/primitives';
import { Bandit, credited, pendingTask, type PendingTask } from '@shopcrew/task-runner';
import { Reallocator } from '../dispatch/reallocate.ts';
import type { Dispatched } from '../dispatch/redispatch.ts';
import { planOf } from '../start/first-plan.ts';
import { TINY } from '../tuning.ts';
import { annealingAt, isFarBehind } from './cooling.ts';
import { GraphChains } from './graph-chains.ts';
import { Population } from './population.ts';
import { Race } from './race.ts';
import { Rounds } from './rounds.ts';
import { type SearchStart, SearchState } from './state.ts';
import { SEARCH_TASK, taskEffort, type Work, type WorkResult } from './task.ts';
import { BOUNDING, DISPATCHING, POPULATION, PRIORS, RACE } from './tuning.ts';

type Method = keyof typeof PRIORS.usual;

/** When a search has stalled: after so many rounds, the last of so much effort, which took at most this share off the avoidable tardiness. */
export interface Patience {
  rounds: number;
  effort: number;
  /** A tiny shop needs only this effort for the square of its operations. */
  perSquaredOperation: number;
  gain: number;
}

export class Strategy {
  readonly state: SearchState;
  readonly #seed: number;
  readonly #random: Random;
  readonly #rounds: Rounds;
  readonly #race: Race;
  readonly #methods = new Bandit<Method | Attack>();
  readonly #population = new Population();
  readonly #graph: GraphChains;
  readonly #exact: Prover | undefined;
  readonly #hasChoice: boolean;
  /** By round: the best score at its start. */
  readonly #scores: Score[] = [];
  #issued = 0;
  #boundAt: number;
  #boundEffort = 0;
  /** The effort at the dispatcher's last gain, and the share of this round at which it gave way to the annealing. */
  #dispatchGainedAt = 0;
  #annealedFrom: number | undefined;

  /** `progress` is the share of the run that has passed. Without a `prover` it seeks no bound. */
  constructor(start: SearchStart, seed: number, progress: (effort: number) => number, prover?: ProblemProver) {
    const state = new SearchState(start);
    this.state = state;
    this.#seed = seed;
    this.#random = new Random(seed);
    this.#rounds = new Rounds(state.operations, progress);
    this.#graph = new GraphChains(state, this.#random);
    this.#race = new Race((a, b) => state.leads(a, b), state.operations);
    this.#hasChoice = new Reallocator(state.problem, state.best.solution.allocation, state.objective).hasChoice;
    this.#boundAt = prover ? BOUNDING.first : Infinity;
    this.#exact = prover?.(state.problem, {
      gap: () => ({ lowerBound: state.lowerBound, ceiling: state.best.score.lmax }),
      effort: () => state.effort,
      rules: () => state.allowed,
      guide: () => state.best.solution,
      // Under a roster by shift, its plans are those in which everyone floats.
      offer: (plan) => !state.objective.byShift && this.#offer(plan),
      raiseBound: (bound) => state.noteBound({ bound, bottleneck: null }),
    });
    for (const plan of [...start.plans, start.dispatched]) this.#race.enter(plan);
  }

  /** Whether the last whole round was long enough, and gained too little. */
  hasStalled({ rounds, effort, perSquaredOperation, gain }: Patience): boolean {
    const { finished, number } = this.#rounds;
    if (number < rounds || finished < Math.min(effort, perSquaredOperation * this.state.operations ** 2)) return false;
    const { unavoidable, objective } = this.state;
    const before = this.#scores[number - 1];
    const now = this.state.best.score;
    const hasLeadingGain =
      now.lockStrain < before.lockStrain ||
      (objective.goal !== 'total' && firstOf(objective.goal, now) < firstOf(objective.goal, before));
    return (
      !hasLeadingGain &&
      before.weightedLateness - now.weightedLateness <= gain * (before.weightedLateness - unavoidable)
    );
  }

  /** The next task, of at most `effortLeft`. */
  next(effortLeft: number): PendingTask {
    const { effort: spent, operations, best } = this.state;
    const ofRound = this.#rounds.progressAt(spent);
    if (this.#scores.length === this.#rounds.number) {
      this.#scores.push(best.score);
      this.#dispatchGainedAt = spent;
      this.#annealedFrom = undefined;
    }
    const effort = Math.min(effortLeft, taskEffort(operations, spent - this.#rounds.beganAt));
    if (spent >= this.#boundAt) return this.#bound(effortLeft);
    if (this.#annealedFrom === undefined && this.#isStillDispatching(ofRound)) {
      return this.#dispatch(effort, ofRound / this.#dispatchShare());
    }
    this.#annealedFrom ??= Math.min(ofRound, DISPATCHING.share.most);
    const progress = (ofRound - this.#annealedFrom) / (1 - this.#annealedFrom);
    const method = this.#drawMethod(progress);
    return credited(this.#taskFor(method, progress, effort, effortLeft), (reward) =>
      this.#methods.record(method, reward),
    );
  }

  #dispatchShare(): number {
    const { operations, best } = this.state;
    const { least, most, slight, half } = DISPATCHING.share;
    if (this.state.objective.cap !== undefined) return 0;
    if (!this.#hasChoice && this.#graph.fits(best)) return slight;
    return least + ((most - least) * operations) / (operations + half);
  }

  /** Within its share, until it has gained nothing for as long as it took to get there. */
  #isStillDispatching(ofRound: number): boolean {
    const { effort, operations } = this.state;
    const patience = Math.max(this.#dispatchGainedAt - this.#rounds.beganAt, DISPATCHING.patience * operations);
    return ofRound < this.#dispatchShare() && effort - this.#dispatchGainedAt < patience;
  }

  #drawMethod(progress: number): Method | Attack {
    const { operations, figure, best } = this.state;
    const fits = this.#graph.fits(best);
    const usual = operations > DISPATCHING.large ? PRIORS.large : PRIORS.usual;
    const priors = {
      ...usual,
      ...(fits && figure === 'latest' && (operations > TINY ? PRIORS.onGraph : PRIORS.tinyOnGraph)),
    };
    if (!this.#hasChoice || this.state.objective.cap !== undefined || progress > RACE.decidedAt) priors.reallocate = 0;
    return this.#methods.draw(
      [...(Object.entries(priors) as [Method, number][]), ...(this.#exact?.priors() ?? [])],
      this.#random,
    );
  }

  #taskFor(method: Method | Attack, progress: number, effort: number, effortLeft: number): PendingTask {
    if (method === 'dispatch') return this.#dispatch(effort, 1);
    if (method === 'reallocate') return this.#reallocate(effort, progress);
    if (method === 'tabu') return this.#tabu(effort);
    if (method === 'anneal' || !this.#exact) return this.#anneal(effort, progress);
    const pending = this.#exact.next(method, effort, effortLeft);
    this.state.effort += pending.task.effort;
    return pending;
  }

  #offer(plan: Scored): boolean {
    this.#race.enter(plan);
    return this.state.offer(plan);
  }

  #offerDispatched(plan: Dispatched): boolean {
    if (this.state.noteDispatched(plan)) this.#dispatchGainedAt = this.state.effort;
    return this.#offer(plan);
  }

  #dispatch(effort: number, progress: number): PendingTask {
    const { dispatched: from, objective } = this.state;
    return this.#issue(
      { method: 'dispatch', from, objective: { ...objective }, progress },
      effort,
      ({ dispatched = [] }) => dispatched.map((plan) => this.#offerDispatched(plan)).includes(true),
    );
  }

  #reallocate(effort: number, progress: number): PendingTask {
    const { objective, best: from } = this.state;
    const how = annealingAt(this.state, progress, this.#random);
    return this.#issue({ method: 'reallocate', from, objective: { ...objective }, how }, effort, ({ plans = [] }) =>
      plans.map((plan) => this.#offer(plan)).includes(true),
    );
  }

  #tabu(effort: number): PendingTask {
    const { state } = this;
    const start = state.operations > DISPATCHING.large ? state.best : state.dispatched;
    const most = POPULATION.effortPerOperation * state.operations;
    return this.#issue(this.#population.next(start, this.#random), Math.min(effort, most), ({ best = state.best }) => {
      this.#population.offer(best);
      return this.#offer(best);
    });
  }

  #anneal(effort: number, progress: number): PendingTask {
    const { state } = this;
    const runner = this.#race.next(progress);
    const onGraph = state.figure === 'latest' ? undefined : this.#graph.next(runner, progress);
    if (onGraph) {
      return this.#issue(onGraph, effort, ({ best = onGraph.from, last = best }) => {
        this.#graph.note(runner, best, last);
        this.#race.note(runner, best);
        return state.offer(best);
      });
    }
    const how = annealingAt(state, progress, this.#random);
    const own = runner.chains.shift() ?? runner.best;
    const from = isFarBehind(state, own.score, runner.best.score, how) ? runner.best : own;
    return this.#issue(
      { method: 'anneal', from, objective: { ...state.objective }, how },
      effort,
      ({ best = from, last = from }) => {
        runner.chains.push(last);
        this.#race.note(runner, best);
        return state.offer(best);
      },
    );
  }

  #bound(effortLeft: number): PendingTask {
    const { state } = this;
    const { growth, share, leastPerOperation, most } = BOUNDING;
    const wanted = Math.max(share * state.effort, leastPerOperation * state.operations, growth * this.#boundEffort);
    const effort = Math.min(effortLeft, most, wanted);
    this.#boundEffort = effort;
    this.#boundAt = effort >= most ? Infinity : (growth * effort) / share;
    const work: Work = { method: 'bound', allowed: state.allowed, ceiling: state.best.score.lmax };
    return this.#issue(work, effort, ({ proved }) => proved !== undefined && this.#noteBound(proved));
  }

  /** The allocation with the least bound is often a good one. */
  #noteBound(proved: LmaxBound): boolean {
    const { state } = this;
    const isWorthTrying = state.operations <= DISPATCHING.large && !state.objective.byShift;
    const plan = isWorthTrying && proved.allocation && planOf(state.problem, proved.allocation);
    if (typeof plan === 'object') this.#offerDispatched(plan);
    return state.noteBound(proved);
  }

  #issue(work: Work, effort: number, absorb: (result: WorkResult) => boolean): PendingTask {
    const { state } = this;
    const target = work.method === 'bound' ? -Infinity : state.target;
    const input = { work, seed: this.#seed, stream: ++this.#issued };
    state.effort += effort;
    return pendingTask(SEARCH_TASK, state.problem, { effort, target, input }, (result) => Number(absorb(result)));
  }
}
