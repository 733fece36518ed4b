// Makes the tasks of the exact search, and takes in their results. The tasks of one line of attack follow each other, and each goes
// on from the lessons of the last. The proof asks for any plan that beats the best. The probe asks for one near the bound, which is
// easier to refute: its target sinks while it fails, and is set higher, afresh, after each refutation.
import { seatIdle } from '@shopcrew/allocation';
import type { IndexedPlan } from '@shopcrew/core-model/indexed';
import { type Answer, type Lessons, pairsIn, type People, type Question } from '@shopcrew/exact-search';
import { leftShift, staffedShop } from '@shopcrew/schedule-search';
import type { SearchState } from '../search-state.ts';
import type { PendingTask } from '../task.ts';
import { REWARD } from '../tuning.ts';
import { peopleOf } from './people.ts';
import { EXACT, exactPriors, type Line } from './tuning.ts';

/** Where a line of attack stands. */
interface Progress {
  question: Question;
  target: number;
  lessons?: Lessons;
}

export class ExactTasks {
  readonly #state: SearchState;
  readonly #pairs: number;
  readonly #progress = new Map<Line, Progress>();
  readonly #busy = new Set<Line>();
  /** The probe's target lies this share of the gap above the bound. */
  #reach = EXACT.probe.reach;

  constructor(state: SearchState) {
    this.#state = state;
    this.#pairs = pairsIn(state.shop, state.prepared.floaters !== undefined);
  }

  /** How likely each line is to be taken up now. One whose last task is still under way, or that has nothing to add, is not. */
  priors(): [Line, number][] {
    const { best, lowerBound } = this.#state;
    if (this.#state.rivalStaffings().length === 0) return [];
    const isOpen = (line: Line): boolean =>
      !this.#busy.has(line) && (line === 'prove' || best.schedule.lmax - lowerBound > 1);
    return exactPriors(this.#pairs).filter(([line]) => isOpen(line));
  }

  next(line: Line, usualEffort: number, effortLeft: number): PendingTask {
    const { prepared, rivals, best, lowerBound } = this.#state;
    const gap = best.schedule.lmax - lowerBound;
    const effort = Math.min(effortLeft, Math.max(usualEffort, EXACT.leastPerPair * this.#pairs));
    rivals.aimAt(best.schedule.lmax - 1);
    const people = peopleOf(prepared, rivals);
    const wanted = lowerBound + (line === 'prove' ? gap - 1 : Math.floor(this.#reach * (gap - 1)));
    const { question, target, lessons } = this.#goOn(line, people, wanted);
    this.#busy.add(line);
    return {
      task: { kind: 'exact', effort, bound: lowerBound, attempt: { question, target, guide: best, lessons } },
      absorb: (result) => (result.kind === 'exact' ? this.#absorb(line, question, result) : 0),
    };
  }

  /** Lessons hold only for a target that does not rise. They are also dropped when a fresh question would be much narrower. */
  #goOn(line: Line, people: People, wanted: number): Progress {
    const { lowerBound } = this.#state;
    const last = this.#progress.get(line);
    const holds =
      last !== undefined &&
      last.target >= lowerBound &&
      last.question.people.least.join() === people.least.join() &&
      (line === 'probe' || wanted - lowerBound >= EXACT.afreshBelow * (last.question.lateness - lowerBound));
    if (holds) return { ...last, target: Math.min(last.target, wanted) };
    return { question: { people, lateness: wanted }, target: wanted };
  }

  #absorb(line: Line, question: Question, { plan, target, isRefuted, lessons }: Answer): number {
    const state = this.#state;
    const { lowerBound } = state;
    const gap = state.best.schedule.lmax - lowerBound;
    this.#busy.delete(line);
    this.#progress.set(line, { question, target, lessons });
    if (line === 'probe') {
      this.#reach = Math.min(
        EXACT.probe.mostReach,
        this.#reach * (isRefuted ? EXACT.probe.growth : EXACT.probe.retreat),
      );
    }
    const isRecord = plan !== undefined && this.#adopt(plan, question.people);
    const hasRisen = isRefuted && target >= lowerBound;
    if (hasRisen) state.lowerBound = target + 1;
    if (isRecord || hasRisen) state.noteGain();
    if (isRecord) return REWARD.record;
    return hasRisen ? Math.min(1, REWARD.higherBound + (target + 1 - lowerBound) / gap) : 0;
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
