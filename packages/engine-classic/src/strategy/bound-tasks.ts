// Makes the tasks that raise the bound, and takes in their results.
import { pendingTask, type PendingTask, rewardFor } from '@shopcrew/task-runner';
import { relaxationsOf } from '../allocation/relaxations.ts';
import { namedMachinesFreeAt } from '../allocation/running-steps.ts';
import type { SearchState } from './search-state.ts';
import { BOUND_TASK } from './task.ts';
import { EFFORT } from './tuning.ts';

export class BoundTasks {
  readonly #state: SearchState;
  /** By staffing: the effort of the last attempt on its bound, unless that raised it. */
  readonly #failedAt = new Map<string, number>();

  constructor(state: SearchState) {
    this.#state = state;
  }

  /** Works on a staffing that might reach the shop's bound. Undefined if this effort is too little for any. */
  next(effort: number): PendingTask | undefined {
    const state = this.#state;
    const { prepared, rivals } = state;
    const staffing = state
      .staffingsAtBound()
      .find((each) => effort >= EFFORT.proof.retry * (this.#failedAt.get(each.join()) ?? 0));
    if (!staffing) return undefined;
    const gap = { lowerBound: state.lowerBound, ceiling: state.best.schedule.lmax };
    const relaxations = relaxationsOf(prepared, staffing);
    const input = { ...gap, relaxations, machineFreeAt: namedMachinesFreeAt(prepared) };
    this.#failedAt.set(staffing.join(), effort);
    return pendingTask(BOUND_TASK, state.shop, { effort, target: -Infinity, input }, ({ bound }) => {
      rivals.prove(staffing, bound);
      if (bound <= gap.lowerBound) return 0;
      this.#failedAt.delete(staffing.join());
      state.noteGain();
      return rewardFor(bound, gap);
    });
  }
}
