// Makes the tasks that look for a better plan, and takes in their results.
import type { Bottleneck } from '@shopcrew/core-model';
import type { IndexedPlan } from '@shopcrew/core-model/indexed';
import type { Random } from '@shopcrew/primitives';
import { Bandit, pendingTask, type PendingTask, REWARD } from '@shopcrew/task-runner';
import { allocationOf } from '../allocation/allocation-of.ts';
import { PersonWalk, type Start } from '../allocation/person-walk.ts';
import type { Approach } from '../schedule/improve.ts';
import type { SearchState } from './search-state.ts';
import { IMPROVE_TASK } from './task.ts';
import { type Arm, armPriors, ARMS, EFFORT, ELITE, FIRST_TASKS, PERIOD, type Purpose, SIZE } from './tuning.ts';

type Improving = Exclude<Purpose, 'bound'>;

export interface ImproveRequest {
  purpose: Improving;
  /** The task's place in the search, from 1. */
  number: number;
  effort: number;
  /** All the effort that the search has left. */
  effortLeft: number;
}

export class ImproveTasks {
  readonly #state: SearchState;
  readonly #seed: number;
  readonly #random: Random;
  readonly #walk: PersonWalk;
  readonly #arms = new Bandit<Arm>();
  /** Times for a period to hold: where the bottleneck starts and, twice as likely, where it ends. */
  readonly #moments: number[];

  constructor(state: SearchState, seed: number, random: Random, bottleneck: Bottleneck | null) {
    this.#state = state;
    this.#seed = seed;
    this.#random = random;
    this.#walk = new PersonWalk(state.prepared);
    this.#moments = bottleneck ? [bottleneck.from, bottleneck.to, bottleneck.to] : [];
  }

  next({ purpose: wanted, number, effort, effortLeft }: ImproveRequest): PendingTask {
    const { elite, operations, lowerBound } = this.#state;
    const parent = this.#parentFor(wanted);
    const other = this.#withOtherAllocation(wanted, parent);
    const purpose = purposeServed(wanted, other !== undefined);
    const arm = this.#armFor(number, purpose);
    const approach = this.#approach(arm);
    const partner = purpose === 'relink' ? elite.pick(this.#random, parent).schedule : undefined;
    const { allocation, schedule } = other ?? parent;
    const periodEffort = Math.max(EFFORT.period.least, EFFORT.period.leastPerOperation * operations);
    const task = {
      effort: arm.onPeriod ? Math.min(effortLeft, periodEffort) : effort,
      target: lowerBound,
      input: {
        seed: this.#seed,
        stream: number,
        allocation,
        from: schedule,
        toward: purpose === 'restart' ? ('anywhere' as const) : partner,
        approaches: this.#inTurn(purpose, approach),
      },
    };
    return pendingTask(IMPROVE_TASK, this.#state.shop, task, (found) => {
      // A method that explores may end worse than it began.
      const keepsStart = other?.isSound && schedule.lmax < found.lmax;
      const plan = { allocation, schedule: keepsStart ? schedule : found };
      const reward = this.#offer(plan, purpose === 'refine' ? parent : undefined);
      this.#arms.record(arm, reward);
      return reward;
    });
  }

  #armFor(number: number, purpose: Improving): Arm {
    if (number < FIRST_TASKS.length) return ARMS.passes;
    if (number === FIRST_TASKS.length + 1 && this.#state.tabuIsExact) return ARMS.tabu;
    return this.#arms.draw(armPriors(this.#state, purpose === 'refine'), this.#random);
  }

  #parentFor(purpose: Improving): IndexedPlan {
    const { elite, operations } = this.#state;
    const takesAny = purpose === 'relink' || (operations < SIZE.large && this.#random.fraction() < ELITE.chanceOfAny);
    return takesAny ? elite.pick(this.#random) : elite.best;
  }

  /** A start with another allocation than the parent's, if one is wanted or the parent's cannot win. */
  #withOtherAllocation(wanted: Improving, parent: IndexedPlan): Start | undefined {
    const { prepared, rivals } = this.#state;
    const random = this.#random;
    const { staffing } = parent.allocation;
    const matrix = wanted === 'reallocate' || !rivals.canWin(staffing) ? rivals.near(staffing, random) : undefined;
    // With running steps it matters who goes where, and not only how many.
    const walks = wanted === 'reallocate' && prepared.running.length > 0 && (!matrix || random.below(2) === 0);
    const seats = walks && rivals.seats();
    if (seats) return this.#walk.next(parent, seats, random);
    return matrix && { allocation: allocationOf(prepared, matrix), schedule: parent.schedule, isSound: false };
  }

  #approach({ method, onPeriod }: Arm): Approach {
    const workers = this.#state.best.allocation.group.length;
    const period = Math.round(PERIOD.perWorker * workers + PERIOD.least * PERIOD.spread ** this.#random.fraction());
    return onPeriod ? { method, period, moments: this.#moments } : { method };
  }

  /** A schedule that was made for another allocation, or shuffled, spends its first quarter getting back in shape. */
  #inTurn(purpose: Improving, approach: Approach): Approach[] {
    const { operations, tabuIsExact } = this.#state;
    const random = this.#random;
    const reshapes = purpose === 'reallocate' || (purpose === 'restart' && random.below(2) === 0);
    if (!reshapes) return [approach];
    const method = random.below(2) === 0 && operations < SIZE.large ? 'shake' : 'passes';
    return tabuIsExact ? [approach] : [{ method }, approach, approach, approach];
  }

  /** Returns the reward. A refined plan gains if it beats its parent, and any other if it is new to the better half. */
  #offer(plan: IndexedPlan, parent: IndexedPlan | undefined): number {
    const { elite } = this.#state;
    const { lmax } = plan.schedule;
    const isRecord = lmax < elite.best.schedule.lmax;
    const isNew = elite.members.every(({ schedule }) => schedule.lmax !== lmax);
    const rank = elite.offer(plan, parent);
    if (isRecord) {
      this.#state.noteGain();
      return REWARD.record;
    }
    const isInBetterHalf = rank >= 0 && rank < Math.ceil(elite.members.length / 2);
    const gained = parent ? lmax < parent.schedule.lmax : isNew && isInBetterHalf;
    return gained ? REWARD.gain : 0;
  }
}

/** Any task that gets another allocation is one that reallocates, and one that wanted another in vain refines. */
function purposeServed(wanted: Improving, hasOtherAllocation: boolean): Improving {
  if (hasOtherAllocation) return 'reallocate';
  return wanted === 'reallocate' ? 'refine' : wanted;
}
