// Decides what to try next, from what has paid on this shop so far. It reads no clock.
import type { Bottleneck } from '@shopcrew/core-model';
import { ExactTasks, type Line } from '@shopcrew/engine-exact';
import { Random } from '@shopcrew/primitives';
import { Bandit } from '@shopcrew/task-runner';
import { BoundTasks } from './bound-tasks.ts';
import { CoolingTasks, type ProgressMeter } from './cooling/cooling-tasks.ts';
import { ImproveTasks } from './improve-tasks.ts';
import type { SearchState } from './search-state.ts';
import type { PendingTask } from './task.ts';
import { EFFORT, FIRST_TASKS, type Purpose, purposePriors, THEN_IF_RUNNING, THEN_IF_TABU_IS_EXACT } from './tuning.ts';

export class Strategy {
  readonly state: SearchState;
  readonly #random: Random;
  readonly #purposes = new Bandit<Purpose | Line>();
  readonly #improving: ImproveTasks;
  readonly #cooling: CoolingTasks;
  readonly #bounding: BoundTasks;
  readonly #exact: ExactTasks;
  readonly #firstTasks: readonly Purpose[];
  #issued = 0;

  constructor(state: SearchState, seed: number, bottleneck: Bottleneck | null, progress: ProgressMeter) {
    this.state = state;
    this.#random = new Random(seed);
    this.#improving = new ImproveTasks(state, seed, this.#random, bottleneck);
    this.#cooling = new CoolingTasks(state, seed, progress);
    this.#firstTasks = [
      ...FIRST_TASKS,
      ...(state.tabuIsExact ? THEN_IF_TABU_IS_EXACT : []),
      ...(state.prepared.running.length > 0 ? THEN_IF_RUNNING : []),
    ];
    this.#bounding = new BoundTasks(state);
    this.#exact = new ExactTasks(state);
  }

  /** The next task, of at most `effortLeft`. */
  next(effortLeft: number): PendingTask {
    const { operations } = this.state;
    const { improve, proof } = EFFORT;
    const share = EFFORT.shareOfRun * this.state.effort;
    const effort = Math.min(
      effortLeft,
      Math.max(improve.least, improve.leastPerOperation * operations, Math.min(improve.most, share)),
    );
    const proofEffort = Math.min(
      effortLeft,
      Math.max(effort, proof.leastPerOperation * operations, Math.min(proof.most, share)),
    );

    const first = this.#firstTasks.at(this.#issued);
    this.#issued++;
    if (!first && this.#cooling.isNext(this.#random)) return this.#counted(this.#cooling.next(this.#issued, effort));
    const drawn = first ?? this.#drawPurpose();
    const bounding = drawn === 'bound' ? this.#bounding.next(proofEffort) : undefined;
    if (bounding) return this.#issue('bound', bounding);
    if (drawn === 'prove' || drawn === 'probe') return this.#issue(drawn, this.#exact.next(drawn, effort, effortLeft));
    const purpose = drawn === 'bound' ? 'refine' : drawn;
    return this.#issue(purpose, this.#improving.next({ purpose, number: this.#issued, effort, effortLeft }));
  }

  #drawPurpose(): Purpose | Line {
    const { operations, tabuIsExact, elite, effort } = this.state;
    const allocationIsBest = this.state.allocationIsBest();
    const priors = purposePriors({
      operations,
      tabuIsExact,
      elitePlans: elite.members.length,
      allocationIsBest,
      effort,
    });
    return this.#purposes.draw([...priors, ...this.#exact.priors()], this.#random);
  }

  /** A task's effort counts as soon as it is issued. */
  #counted(pending: PendingTask): PendingTask {
    this.state.effort += pending.task.effort;
    return pending;
  }

  /** Credits the task's purpose with its result. */
  #issue(purpose: Purpose | Line, pending: PendingTask): PendingTask {
    const { task, absorb } = this.#counted(pending);
    return {
      task,
      absorb: (result) => {
        const reward = absorb(result);
        this.#purposes.record(purpose, reward);
        return reward;
      },
    };
  }
}
