// Makes the tasks of the exact search, and takes in their results. A model may be a relaxation, whose solutions need not be
// plans. So the least lateness of any solution is a ceiling on what it can prove, and once the bound is there it has no more to do.
import type { Attack, Prover, Standing } from '@shopcrew/engine-core';
import { type BoundGap, pendingTask, type PendingTask, REWARD, rewardFor, type TaskKind } from '@shopcrew/task-runner';
import type { Answer, Attempt, Question } from '../attempt.ts';
import { Lines } from './lines.ts';
import { LINES, type ModelTuning } from './tuning.ts';

/** The shop in one of the exact search's models. */
export interface Subject<Form, Rules, Guide, Found> {
  kind: TaskKind<Form, Attempt<Rules, Guide>, Answer<Found>>;
  form: Form;
  /** How many pairs of operations compete. */
  pairs: number;
  tuning: ModelTuning;
  /** Whether what was learnt under the first rules is of use under the second. */
  stillStand: (before: Rules, now: Rules) => boolean;
}

export class ExactProver<Form, Rules, Guide, Found> implements Prover {
  readonly #subject: Subject<Form, Rules, Guide, Found>;
  readonly #standing: Standing<Rules, Guide, Found>;
  readonly #lines = new Lines<Question<Rules>>();
  readonly #leastEffort: number;
  #leastSolution = Infinity;

  constructor(subject: Subject<Form, Rules, Guide, Found>, standing: Standing<Rules, Guide, Found>) {
    this.#subject = subject;
    this.#standing = standing;
    this.#leastEffort = subject.tuning.leastPerPair * subject.pairs;
  }

  get #gap(): BoundGap {
    const { lowerBound, ceiling } = this.#standing.gap();
    return { lowerBound, ceiling: Math.min(this.#leastSolution, ceiling) };
  }

  priors(): [Attack, number][] {
    const { pairs, tuning } = this.#subject;
    if (pairs > tuning.pairs.most || (tuning.waitsForSearch && this.#standing.effort() < this.#leastEffort)) return [];
    const provable = Math.min(1, (tuning.pairs.provable / pairs) ** 2);
    const open = LINES.filter((line) => this.#lines.isOpen(line, this.#gap));
    return open.map((line) => [line, tuning[line].always + tuning[line].ifProvable * provable]);
  }

  next(line: Attack, usualEffort: number, effortLeft: number): PendingTask {
    const { kind, form, stillStand } = this.#subject;
    const rules = this.#standing.rules();
    const gap = this.#gap;
    const progress = this.#lines.begin(
      line,
      gap,
      (lateness) => ({ rules, lateness }),
      (question) => stillStand(question.rules, rules),
    );
    const effort = Math.min(effortLeft, Math.max(usualEffort, this.#leastEffort));
    const input = { ...progress, guide: this.#standing.guide() };
    return pendingTask(kind, form, { effort, target: gap.lowerBound, input }, (answer) =>
      this.#absorb(line, input, answer),
    );
  }

  #absorb(line: Attack, attempt: Attempt<Rules, Guide>, { plans, target, isRefuted, lessons }: Answer<Found>): number {
    const { question } = attempt;
    const gap = this.#gap;
    this.#lines.end(line, { question, target, lessons }, isRefuted);
    if (target < attempt.target) this.#leastSolution = Math.min(this.#leastSolution, target + 1);
    const isRecord = plans.map((plan) => this.#standing.offer(plan, question.rules)).includes(true);
    const hasRisen = isRefuted && target >= gap.lowerBound;
    if (hasRisen) this.#standing.raiseBound(target + 1);
    if (isRecord) return REWARD.record;
    return hasRisen ? rewardFor(target + 1, gap) : 0;
  }
}
