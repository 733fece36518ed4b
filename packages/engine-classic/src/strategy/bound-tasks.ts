// Makes the tasks that raise the bound, and takes in their results.
import { rewardFor } from '@shopcrew/task-runner';
import { relaxationsOf } from '../allocation/relaxations.ts';
import { namedMachinesFreeAt } from '../allocation/running-steps.ts';
import type { SearchState } from './search-state.ts';
import type { PendingTask } from './task.ts';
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
    const bound = state.lowerBound;
    const ceiling = state.best.schedule.lmax;
    this.#failedAt.set(staffing.join(), effort);
    return {
      task: {
        kind: 'bound',
        effort,
        bound,
        ceiling,
        relaxations: relaxationsOf(prepared, staffing),
        machineFreeAt: namedMachinesFreeAt(prepared),
      },
      absorb: (result) => {
        if (result.kind !== 'bound') return 0;
        const hasRisen = result.bound > bound;
        if (hasRisen) this.#failedAt.delete(staffing.join());
        rivals.prove(staffing, result.bound);
        if (hasRisen) state.noteGain();
        return hasRisen ? rewardFor(result.bound, { lowerBound: bound, ceiling }) : 0;
      },
    };
  }
}
