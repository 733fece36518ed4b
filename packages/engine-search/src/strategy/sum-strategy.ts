// Decides what to try next for a sum over the jobs: their weighted lateness, or the weight of the late ones. Each round begins with
// the dispatcher, which settles who works where, and then anneals the best few allocations side by side.
import { firstOf, type Score } from '@shopcrew/engine-core';
import { Random, sum } from '@shopcrew/primitives';
import { Bandit, pendingTask, type PendingTask } from '@shopcrew/task-runner';
import { figureOf } from '../objective.ts';
import { GraphChains } from './graph-chains.ts';
import { Race } from './race.ts';
import { Rounds } from './rounds.ts';
import { type SumStart, SumState } from './sum-state.ts';
import { SEARCH_TASK, taskEffort, type Work, type WorkResult } from './task.ts';
import { CHAINS, DISPATCHING, GRAPH_CHAINS, PRIORS, SUMS } from './tuning.ts';

type Method = 'dispatch' | 'anneal';

/** When a search has stalled: after so many rounds, the last of so much effort, which took at most this share off the avoidable lateness. */
export interface Patience {
  rounds: number;
  effort: number;
  /** A tiny shop needs only this effort for the square of its operations. */
  perSquaredOperation: number;
  gain: number;
}

export class SumStrategy {
  readonly state: SumState;
  readonly #seed: number;
  readonly #random: Random;
  readonly #rounds: Rounds;
  readonly #race: Race;
  readonly #graph: GraphChains;
  readonly #methods = new Bandit<Method>();
  /** By round: the best score at its start. */
  readonly #scores: Score[] = [];
  #issued = 0;

  /** `progress` is the share of the run that has passed. */
  constructor(start: SumStart, seed: number, progress: (effort: number) => number) {
    const state = new SumState(start);
    this.state = state;
    this.#seed = seed;
    this.#random = new Random(seed);
    this.#rounds = new Rounds(state.operations, progress);
    this.#graph = new GraphChains(state, this.#random);
    this.#race = new Race((a, b) => state.leads(a, b), state.operations);
    for (const plan of [...start.plans, start.dispatched]) this.#race.enter(plan);
  }

  /** Whether the last whole round was long enough, and gained too little. */
  hasStalled({ rounds, effort, perSquaredOperation, gain }: Patience): boolean {
    const { finished, number } = this.#rounds;
    if (number < rounds || finished < Math.min(effort, perSquaredOperation * this.state.operations ** 2)) return false;
    const { unavoidable, objective } = this.state;
    const before = this.#scores[number - 1];
    const now = this.state.best.score;
    const hasLeadingGain = objective.goal !== 'total' && firstOf(objective.goal, now) < firstOf(objective.goal, before);
    return (
      !hasLeadingGain &&
      before.weightedLateness - now.weightedLateness <= gain * (before.weightedLateness - unavoidable)
    );
  }

  /** The next task, of at most `effortLeft`. */
  next(effortLeft: number): PendingTask {
    const { effort: spent, operations } = this.state;
    const progress = this.#rounds.progressAt(spent);
    this.#scores[this.#rounds.number] ??= this.state.best.score;
    const effort = Math.min(effortLeft, taskEffort(operations, spent - this.#rounds.beganAt));
    const method = this.#drawMethod(progress);
    const credit = (isGain: boolean): boolean => {
      this.#methods.record(method, Number(isGain));
      return isGain;
    };
    return method === 'dispatch' ? this.#dispatch(effort, credit) : this.#anneal(effort, progress, credit);
  }

  #drawMethod(progress: number): Method {
    const { operations, objective, problem, best } = this.state;
    const isSettled = problem.people.every(({ skills }) => skills.length <= 1) && this.#graph.fits(best);
    const share = objective.cap === undefined ? SUMS.dispatchShare : SUMS.dispatchShareWithCap;
    if (progress < (isSettled ? GRAPH_CHAINS.dispatchShare : share)) return 'dispatch';
    const { dispatch, anneal } = operations > DISPATCHING.large ? PRIORS.large : PRIORS.usual;
    return this.#methods.draw(
      [
        ['dispatch', dispatch],
        ['anneal', anneal],
      ],
      this.#random,
    );
  }

  #dispatch(effort: number, credit: (isGain: boolean) => boolean): PendingTask {
    const { state } = this;
    const work: Work = { method: 'dispatch', from: state.dispatched, objective: { ...state.objective } };
    return this.#issue(work, effort, ({ dispatched = [] }) => {
      for (const plan of dispatched) this.#race.enter(plan);
      return credit(dispatched.map((plan) => state.offerDispatched(plan)).includes(true));
    });
  }

  #anneal(effort: number, progress: number, credit: (isGain: boolean) => boolean): PendingTask {
    const { state } = this;
    const { hot, cold, usualSize, sizePower, setupWeight, behind } = SUMS;
    const isTiny = state.operations <= CHAINS.tiny;
    const scale = Math.min(1, usualSize / state.operations) ** sizePower;
    const temperature = isTiny
      ? CHAINS.tinyTemperature * CHAINS.tinyCooling ** this.#random.fraction()
      : scale * hot * (cold / hot) ** progress;
    const runner = this.#race.next(progress);
    const onGraph = this.#graph.next(runner, progress);
    if (onGraph) {
      return this.#issue(onGraph, effort, ({ best = onGraph.from, last = best }) => {
        this.#graph.note(runner, best, last);
        this.#race.note(runner, best);
        return credit(state.offer(best));
      });
    }
    const own = runner.chains.shift() ?? runner.best;
    const lag = (own.score.weightedLateness - runner.best.score.weightedLateness) / this.#meanWeight();
    const from = !isTiny && lag > behind * temperature * state.problem.meanDuration ? runner.best : own;
    const how = {
      objective: figureOf(state.objective),
      temperature,
      cooling: isTiny ? CHAINS.tinyCooling : 1,
      softness: 1,
      setupWeight: setupWeight * temperature,
    };
    return this.#issue(
      { method: 'anneal', from, objective: { ...state.objective }, how },
      effort,
      ({ best = from, last = from }) => {
        runner.chains.push(last);
        this.#race.note(runner, best);
        return credit(state.offer(best));
      },
    );
  }

  #meanWeight(): number {
    const { weight, jobCount } = this.state.problem;
    return sum(weight) / jobCount;
  }

  #issue(work: Work, effort: number, absorb: (result: WorkResult) => boolean): PendingTask {
    const { state } = this;
    const target = state.objective.goal === 'count' ? 0 : state.unavoidable;
    const input = { work, seed: this.#seed, stream: ++this.#issued };
    state.effort += effort;
    return pendingTask(SEARCH_TASK, state.problem, { effort, target, input }, (result) => Number(absorb(result)));
  }
}
