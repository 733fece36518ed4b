// Decides what to try next for a real shop's Lmax. The dispatcher first settles who works where. Then annealings cool over the rest
// of the run, a short task at a time, and beside them the tabu search runs where it fits. Bounds are sought with growing effort,
// and in a small shop by the exact search as well.
import type { LmaxBound } from '@shopcrew/engine-bounds';
import { type Attack, isBetter, type ProblemProver, type Prover, type Scored } from '@shopcrew/engine-core';
import { Random } from '@shopcrew/primitives';
import { Bandit, credited, pendingTask, type PendingTask } from '@shopcrew/task-runner';
import type { Dispatched } from '../dispatch/redispatch.ts';
import { planOf } from '../start/first-plan.ts';
import { tabuFits } from '../tabu/tabu-search.ts';
import { Population } from './population.ts';
import { Race } from './race.ts';
import type { LmaxState } from './state.ts';
import { SEARCH_TASK, taskEffort, type Work, type WorkResult } from './task.ts';
import { BOUNDING, CHAINS, DISPATCHING, POPULATION, PRIORS } from './tuning.ts';

type Method = 'dispatch' | 'anneal' | 'tabu';

function priorsFor(operations: number, hasTabu: boolean): Record<Method, number> {
  if (operations > DISPATCHING.large) return hasTabu ? PRIORS.largeTabuFits : PRIORS.large;
  if (!hasTabu) return PRIORS.usual;
  return operations > CHAINS.tiny ? PRIORS.tabuFits : PRIORS.tinyTabuFits;
}

export class LmaxStrategy {
  readonly state: LmaxState;
  readonly #seed: number;
  readonly #random: Random;
  readonly #progress: () => number;
  readonly #methods = new Bandit<Method | Attack>();
  readonly #population = new Population();
  readonly #tabuFits: boolean;
  readonly #race: Race;
  readonly #exact: Prover;
  #issued = 0;
  #boundAt: number = BOUNDING.first;
  #boundEffort = 0;

  /** `progress` is the share of the run that has passed. */
  constructor(state: LmaxState, seed: number, progress: (effort: number) => number, prover: ProblemProver) {
    this.state = state;
    this.#seed = seed;
    this.#random = new Random(seed);
    this.#progress = () => progress(state.effort);
    this.#race = new Race((a, b) => isBetter('latest', a, b), state.operations);
    this.#race.enter(state.best);
    this.#exact = prover(state.problem, {
      gap: () => ({ lowerBound: state.lowerBound, ceiling: state.best.score.lmax }),
      effort: () => state.effort,
      rules: () => state.allowed,
      guide: () => state.best.solution,
      offer: (plan) => this.#offer(plan),
      raiseBound: (bound) => state.noteBound({ bound, bottleneck: null }),
    });
    this.#tabuFits = tabuFits(state.problem, state.best.solution.allocation);
  }

  /** The next task, of at most `effortLeft`. */
  next(effortLeft: number): PendingTask {
    const { effort: spent, operations } = this.state;
    const effort = Math.min(effortLeft, taskEffort(operations, spent));
    if (spent >= this.#boundAt) return this.#bound(effortLeft);
    const method = this.#drawMethod();
    if (method === 'prove' || method === 'probe') return this.#searchExactly(method, effort, effortLeft);
    const credit = (isGain: boolean): boolean => {
      this.#methods.record(method, Number(isGain));
      return isGain;
    };
    if (method === 'dispatch') return this.#dispatch(effort, credit);
    return method === 'tabu' ? this.#tabu(effort, credit) : this.#anneal(effort, credit);
  }

  #drawMethod(): Method | Attack {
    const { effort, operations } = this.state;
    const isEarly =
      this.#tabuFits && operations <= DISPATCHING.large
        ? this.#issued === 0
        : effort < DISPATCHING.perSquaredOperation * operations ** 2 &&
          (this.#progress() < DISPATCHING.shareOfRun || effort < DISPATCHING.leastPerOperation * operations);
    if (isEarly) return 'dispatch';
    const priors = Object.entries(priorsFor(operations, this.#tabuFits)) as [Method, number][];
    return this.#methods.draw([...priors, ...this.#exact.priors()], this.#random);
  }

  #searchExactly(line: Attack, effort: number, effortLeft: number): PendingTask {
    const pending = this.#exact.next(line, effort, effortLeft);
    this.state.effort += pending.task.effort;
    this.#issued++;
    return credited(pending, (reward) => this.#methods.record(line, reward));
  }

  #dispatch(effort: number, credit: (isGain: boolean) => boolean): PendingTask {
    const { state } = this;
    return this.#issue(
      { method: 'dispatch', from: state.dispatched, objective: state.objective },
      effort,
      ({ dispatched = [] }) => credit(dispatched.map((plan) => this.#offerDispatched(plan)).includes(true)),
    );
  }

  #offer(plan: Scored): boolean {
    this.#race.enter(plan);
    return this.state.offer(plan);
  }

  #offerDispatched(plan: Dispatched): boolean {
    this.#race.enter(plan);
    return this.state.offerDispatched(plan);
  }

  #tabu(effort: number, credit: (isGain: boolean) => boolean): PendingTask {
    const { state } = this;
    const start = state.operations > DISPATCHING.large ? state.best : state.dispatched;
    const most = POPULATION.effortPerOperation * state.operations;
    return this.#issue(this.#population.next(start, this.#random), Math.min(effort, most), ({ best = state.best }) => {
      this.#population.offer(best);
      return credit(this.#offer(best));
    });
  }

  #anneal(effort: number, credit: (isGain: boolean) => boolean): PendingTask {
    const { state } = this;
    const { goal } = state.objective;
    const { hot, cold, softness, setupWeight, behind, tiny } = CHAINS;
    const isTiny = state.operations <= tiny;
    const scale = Math.min(1, CHAINS.usualSize / state.operations) ** CHAINS.sizePower;
    const temperature = isTiny
      ? CHAINS.tinyTemperature * CHAINS.tinyCooling ** this.#random.fraction()
      : scale * hot * (cold / hot) ** this.#progress();
    const runner = this.#race.next(this.#progress());
    const own = runner.chains.shift() ?? runner.best;
    const lag = own.score.lmax - runner.best.score.lmax;
    const from = !isTiny && lag > behind * temperature * state.problem.meanDuration ? runner.best : own;
    const how = {
      objective: goal,
      temperature,
      cooling: isTiny ? CHAINS.tinyCooling : 1,
      softness: softness * temperature,
      setupWeight: setupWeight * temperature,
    };
    return this.#issue(
      { method: 'anneal', from, objective: state.objective, how },
      effort,
      ({ best = from, last = from }) => {
        runner.chains.push(last);
        this.#race.note(runner, best);
        return credit(state.offer(best));
      },
    );
  }

  #bound(effortLeft: number): PendingTask {
    const { state } = this;
    const { growth, share, leastPerOperation, most } = BOUNDING;
    const effort = Math.min(
      effortLeft,
      most,
      Math.max(share * state.effort, leastPerOperation * state.operations, growth * this.#boundEffort),
    );
    this.#boundEffort = effort;
    this.#boundAt = effort >= most ? Infinity : (growth * effort) / share;
    const work: Work = { method: 'bound', allowed: state.allowed, ceiling: state.best.score.lmax };
    return this.#issue(work, effort, ({ proved }) => proved !== undefined && this.#noteBound(proved));
  }

  /** The allocation with the least bound is often a good one. */
  #noteBound(proved: LmaxBound): boolean {
    const { state } = this;
    const plan =
      state.operations > DISPATCHING.large ? undefined : proved.allocation && planOf(state.problem, proved.allocation);
    if (typeof plan === 'object') this.#offerDispatched(plan);
    return state.noteBound(proved);
  }

  #issue(work: Work, effort: number, absorb: (result: WorkResult) => boolean): PendingTask {
    const { state } = this;
    const target = work.method === 'bound' ? -Infinity : state.lowerBound;
    const input = { work, seed: this.#seed, stream: ++this.#issued };
    state.effort += effort;
    return pendingTask(SEARCH_TASK, state.problem, { effort, target, input }, (result) => Number(absorb(result)));
  }
}
