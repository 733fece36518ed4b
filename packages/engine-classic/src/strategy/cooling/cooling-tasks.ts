// Makes the tasks that anneal by sweeps, and takes in their results.
import type { IndexedPlan } from '@shopcrew/core-model/indexed';
import type { Random } from '@shopcrew/primitives';
import { pendingTask, type PendingTask } from '@shopcrew/task-runner';
import type { Approach } from '../../schedule/improve.ts';
import type { SearchState } from '../search-state.ts';
import { IMPROVE_TASK } from '../task.ts';
import { Cooling } from './cooling.ts';
import { COOLING } from './tuning.ts';

/** The share of the run that has passed, given the effort so far. */
export type ProgressMeter = (effort: number) => number;

export class CoolingTasks {
  readonly #state: SearchState;
  readonly #seed: number;
  readonly #progress: ProgressMeter;
  #cooling: Cooling | undefined;
  #share = COOLING.share.first;
  /** The best Lmax when it last looked. Any gain since then is another method's. */
  #lmaxSeen = -Infinity;

  constructor(state: SearchState, seed: number, progress: ProgressMeter) {
    this.#state = state;
    this.#seed = seed;
    this.#progress = progress;
  }

  /** Whether the next task should cool. Past the horizon, only a cooling that is under way is finished. */
  isNext(random: Random): boolean {
    const { operations, tabuIsExact, effort } = this.#state;
    if (!tabuIsExact || operations < COOLING.leastOperations) return false;
    this.#yieldToLeaps();
    return effort < this.#horizon() ? random.fraction() < this.#share : this.#cooling?.isOver === false;
  }

  /** `number` is the task's place in the search. */
  next(number: number, effort: number): PendingTask {
    const state = this.#state;
    if (!this.#cooling || this.#cooling.isOver) {
      const isFirst = this.#cooling === undefined;
      this.#cooling = new Cooling(state.best, state.effort, state.operations, isFirst);
    }
    const { from, stretch, reach } = this.#cooling.step(state.effort + effort, this.#horizon());
    const { allocation, schedule } = from;
    const approaches: Approach[] = [{ method: 'sweeps', stretch }];
    const input = { seed: this.#seed, stream: number, allocation, from: schedule, approaches };
    return pendingTask(IMPROVE_TASK, state.shop, { effort, target: state.lowerBound, input }, (found) => {
      const plan = { allocation, schedule: found };
      reach(plan);
      this.#offer(plan, stretch.to === 1);
      return 0;
    });
  }

  #yieldToLeaps(): void {
    const { best, lowerBound } = this.#state;
    const gain = this.#lmaxSeen - best.schedule.lmax;
    if (gain > 0 && gain >= COOLING.leap * (this.#lmaxSeen - lowerBound)) this.#share = COOLING.share.losing;
    this.#lmaxSeen = best.schedule.lmax;
  }

  /** The effort at which the last cooling must end. */
  #horizon(): number {
    const { effort } = this.#state;
    const progress = this.#progress(effort);
    return progress > 0 ? (COOLING.endsAt * effort) / progress : Infinity;
  }

  /** A plan that is still warm counts only if it is the best so far. */
  #offer(plan: IndexedPlan, isCold: boolean): void {
    const state = this.#state;
    this.#yieldToLeaps();
    const lead = state.best.schedule.lmax - plan.schedule.lmax;
    if (isCold) this.#share = lead >= 0 ? COOLING.share.winning : COOLING.share.losing;
    if (isCold || lead > 0) state.elite.offer(plan);
    if (lead > 0) state.noteGain();
    this.#lmaxSeen = state.best.schedule.lmax;
  }
}
