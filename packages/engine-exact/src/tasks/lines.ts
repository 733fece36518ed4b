// The two lines of attack of the exact search. The tasks of one line follow each other, and each goes on from the lessons of the
// last. The proof asks for any plan below the ceiling. The probe asks for one near the bound, which is easier to refute: its target
// sinks while it fails, and is set higher, afresh, after each refutation.
import type { Attack } from '@shopcrew/engine-core';
import type { BoundGap } from '@shopcrew/task-runner';
import type { Lessons } from '../solver/solver.ts';
import { EXACT } from './tuning.ts';

/** Where a line stands. */
interface Progress<Question> {
  question: Question;
  target: number;
  lessons?: Lessons;
}

export class Lines<Question extends { lateness: number }> {
  readonly #progress = new Map<Attack, Progress<Question>>();
  readonly #busy = new Set<Attack>();
  /** The probe's target lies this share of the gap above the bound. */
  #reach = EXACT.probe.reach;

  /** A line whose last task is still under way is not, nor one that has nothing to add. */
  isOpen(line: Attack, { lowerBound, ceiling }: BoundGap): boolean {
    return !this.#busy.has(line) && ceiling - lowerBound > (line === 'prove' ? 0 : 1);
  }

  /** Lessons hold only for a target that does not rise. They are also dropped when a fresh question would be much narrower. */
  begin(
    line: Attack,
    { lowerBound, ceiling }: BoundGap,
    ask: (lateness: number) => Question,
    stillStands: (question: Question) => boolean = () => true,
  ): Progress<Question> {
    const room = ceiling - 1 - lowerBound;
    const wanted = lowerBound + (line === 'prove' ? room : Math.floor(this.#reach * room));
    const last = this.#progress.get(line);
    const holds =
      last !== undefined &&
      last.target >= lowerBound &&
      stillStands(last.question) &&
      (line === 'probe' || wanted - lowerBound >= EXACT.afreshBelow * (last.question.lateness - lowerBound));
    this.#busy.add(line);
    return holds ? { ...last, target: Math.min(last.target, wanted) } : { question: ask(wanted), target: wanted };
  }

  end(line: Attack, progress: Progress<Question>, isRefuted: boolean): void {
    const { mostReach, growth, retreat } = EXACT.probe;
    this.#busy.delete(line);
    this.#progress.set(line, progress);
    if (line === 'probe') this.#reach = Math.min(mostReach, this.#reach * (isRefuted ? growth : retreat));
  }
}
