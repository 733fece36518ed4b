// Makes the tasks of the exact search of a plain shop, and takes in their results.
import type { IndexedPlan } from '@shopcrew/core-model/indexed';
import {
  leftShift,
  type PendingTask,
  peopleOf,
  REWARD,
  type SearchState,
  seatIdle,
  staffedShop,
} from '@shopcrew/engine-classic';
import { type Gap, rewardFor } from '@shopcrew/task-runner';
import type { People } from '../model/cohorts.ts';
import type { Answer, Question } from '../search.ts';
import { pairsIn } from '../size.ts';
import { Lines } from './lines.ts';
import { EXACT, exactPriors, type Line } from './tuning.ts';

export class ExactTasks {
  readonly #state: SearchState;
  readonly #pairs: number;
  readonly #lines = new Lines<Question>();

  constructor(state: SearchState) {
    this.#state = state;
    this.#pairs = pairsIn(state.shop, state.prepared.floaters !== undefined);
  }

  get #gap(): Gap {
    return { lowerBound: this.#state.lowerBound, ceiling: this.#state.best.schedule.lmax };
  }

  /** How likely each line is to be taken up now. */
  priors(): [Line, number][] {
    if (this.#state.rivalStaffings().length === 0) return [];
    return exactPriors(this.#pairs).filter(([line]) => this.#lines.isOpen(line, this.#gap));
  }

  next(line: Line, usualEffort: number, effortLeft: number): PendingTask {
    const { prepared, rivals, best, lowerBound } = this.#state;
    const effort = Math.min(effortLeft, Math.max(usualEffort, EXACT.leastPerPair * this.#pairs));
    rivals.aimAt(best.schedule.lmax - 1);
    const people = peopleOf(prepared, rivals);
    const progress = this.#lines.begin(
      line,
      this.#gap,
      (lateness) => ({ people, lateness }),
      (question) => question.people.least.join() === people.least.join(),
    );
    return {
      task: { kind: 'exact', effort, bound: lowerBound, attempt: { ...progress, guide: best } },
      absorb: (result) => (result.kind === 'exact' ? this.#absorb(line, progress.question, result) : 0),
    };
  }

  #absorb(line: Line, question: Question, { plan, target, isRefuted, lessons }: Answer): number {
    const state = this.#state;
    const gap = this.#gap;
    this.#lines.end(line, { question, target, lessons }, isRefuted);
    const isRecord = plan !== undefined && this.#adopt(plan, question.people);
    const hasRisen = isRefuted && target >= gap.lowerBound;
    if (hasRisen) state.lowerBound = target + 1;
    if (isRecord || hasRisen) state.noteGain();
    if (isRecord) return REWARD.record;
    return hasRisen ? rewardFor(target + 1, gap) : 0;
  }

  /** True if it is the best so far. */
  #adopt(plan: IndexedPlan, people: People): boolean {
    const { prepared, best, elite } = this.#state;
    const allocation = seatIdle(prepared, plan.allocation, people.most);
    const schedule = leftShift(staffedShop(prepared.indexed, allocation), plan.schedule);
    elite.offer({ allocation, schedule });
    return schedule.lmax < best.schedule.lmax;
  }
}
