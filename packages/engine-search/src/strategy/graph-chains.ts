// The annealings of a sum on the disjunctive graph, for the allocations that it fits. They are far quicker than those on the
// schedule, so they can afford more temperature, and the more the later the jobs are. Each allocation has a few, and they take turns.
import type { Score, Scored } from '@shopcrew/engine-core';
import { type Random, sum } from '@shopcrew/primitives';
import type { SumAnnealing } from '../sums/anneal-sums.ts';
import { tabuFits } from '../tabu/tabu-search.ts';
import { TINY } from '../tuning.ts';
import type { Runner } from './race.ts';
import type { SearchState } from './state.ts';
import type { Work } from './task.ts';
import { COOLING, GRAPH_CHAINS } from './tuning.ts';

interface Chain {
  last: Scored;
  /** The best of its last task. */
  reached: Score;
}

export class GraphChains {
  readonly #state: SearchState;
  readonly #random: Random;
  readonly #kind: keyof typeof GRAPH_CHAINS.scheduleShare;
  /** By allocation. */
  readonly #fits = new Map<string, boolean>();
  /** Those that are not at work just now, the longest idle first. */
  readonly #idle = new Map<Runner, Chain[]>();

  constructor(state: SearchState, random: Random) {
    this.#state = state;
    this.#random = random;
    const hasChangeovers = state.problem.machines.some(({ changeovers }) => !changeovers.isFree);
    const usualKind = hasChangeovers ? 'changeovers' : 'usual';
    this.#kind = state.operations <= TINY ? 'tiny' : usualKind;
  }

  fits({ solution }: Scored): boolean {
    const key = solution.allocation.join();
    const fits = this.#fits.get(key) ?? tabuFits(this.#state.problem, solution);
    this.#fits.set(key, fits);
    return fits;
  }

  /** Undefined if it is the schedule's turn, whose annealing can make plans that the graph cannot. */
  next(runner: Runner, progress: number): (Work & { method: 'graph' }) | undefined {
    const { goal, cap } = this.#state.objective;
    if (!this.fits(runner.best) || this.#random.fraction() < GRAPH_CHAINS.scheduleShare[this.#kind]) return undefined;
    const chain = this.#idle.get(runner)?.shift();
    const from = chain && progress < GRAPH_CHAINS.settleAt ? chain.last : runner.best;
    const how: SumAnnealing =
      this.#kind === 'tiny'
        ? { temperature: COOLING.tiny.hot, cooling: COOLING.tiny.cooling, cap }
        : { temperature: this.#hot() * this.#scale() * Math.max(GRAPH_CHAINS.cold, 1 - progress), cooling: 1, cap };
    return { method: 'graph', from, goal, how };
  }

  /** A chain that has done worse than all the others may give way to a copy of the best. */
  note(runner: Runner, best: Scored, last: Scored): void {
    const idle = this.#idle.get(runner) ?? [];
    const own = { last, reached: best.score };
    const ahead = idle.filter(({ reached }) => this.#state.leads(reached, own.reached));
    const isLast = ahead.length > 0 && ahead.length === idle.length;
    const givesWay = isLast && this.#random.fraction() < GRAPH_CHAINS.giveWay;
    idle.push(givesWay ? ahead[this.#random.below(ahead.length)] : own);
    if (idle.length < Math.min(GRAPH_CHAINS.most, GRAPH_CHAINS.operations / this.#state.operations)) idle.push(own);
    this.#idle.set(runner, idle);
  }

  #scale(): number {
    const { usualSize, sizePower, changeoverTemperature } = GRAPH_CHAINS;
    const bySize = Math.min(1, usualSize / this.#state.operations) ** sizePower;
    return this.#kind === 'changeovers' ? changeoverTemperature * bySize : bySize;
  }

  #hot(): number {
    const { problem, objective, best, unavoidable } = this.#state;
    const { hot, power, least, most, counting } = GRAPH_CHAINS.temperature;
    if (objective.goal === 'count') return counting;
    const lateness = (best.score.weightedLateness - unavoidable) / sum(problem.weight) / problem.meanDuration;
    return Math.min(most, Math.max(least, hot * Math.max(0, lateness) ** power));
  }
}
