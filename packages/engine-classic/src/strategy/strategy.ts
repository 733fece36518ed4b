// Decides what to try next, from what has paid on this shop so far. It reads no clock.
import type { Bottleneck } from '@shopcrew/core-model';
import type { ClassicProver, Attack, Prover } from '@shopcrew/engine-core';
import { Random } from '@shopcrew/primitives';
import { Bandit, credited, type PendingTask } from '@shopcrew/task-runner';
import { BoundTasks } from './bound-tasks.ts';
import { CoolingTasks, type ProgressMeter } from './cooling/cooling-tasks.ts';
import { ImproveTasks } from './improve-tasks.ts';
import type { SearchState } from './search-state.ts';
import { standingOf } from './standing.ts';
import { EFFORT, FIRST_TASKS, type Purpose, purposePriors, THEN_IF_RUNNING, THEN_IF_TABU_IS_EXACT } from './tuning.ts';

export class Strategy {
  readonly state: SearchState;
  readonly #random: Random;
  readonly #purposes = new Bandit<Purpose | Attack>();
  readonly #improving: ImproveTasks;
  readonly #cooling: CoolingTasks;
  readonly #bounding: BoundTasks;
  readonly #exact: Prover;
  readonly #firstTasks: readonly Purpose[];
  #issued = 0;

  constructor(
    state: SearchState,
    seed: number,
    bottleneck: Bottleneck | null,
    progress: ProgressMeter,
    prover: ClassicProver,
  ) {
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
    this.#exact = prover(state.shop, state.prepared.floaters !== undefined, standingOf(state));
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

  #drawPurpose(): Purpose | Attack {
    const { operations, tabuIsExact, elite, effort } = this.state;
    const allocationIsBest = this.state.allocationIsBest();
    const priors = purposePriors({
      operations,
      tabuIsExact,
      elitePlans: elite.members.length,
      allocationIsBest,
      effort,
    });
    const lines = this.state.rivalStaffings().length > 0 ? this.#exact.priors() : [];
    return this.#purposes.draw([...priors, ...lines], this.#random);
  }

  /** A task's effort counts as soon as it is issued. */
  #counted(pending: PendingTask): PendingTask {
    this.state.effort += pending.task.effort;
    return pending;
  }

  /** Credits the task's purpose with its result. */
  #issue(purpose: Purpose | Attack, pending: PendingTask): PendingTask {
    return credited(this.#counted(pending), (reward) => this.#purposes.record(purpose, reward));
  }
}
