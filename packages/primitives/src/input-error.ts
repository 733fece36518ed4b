import { printable } from './text.ts';

/** One thing that is wrong with the input. */
export interface Problem {
  place: string;
  message: string;
  suggestion: string;
}

/** The input or an option is wrong. `problems` lists what to mend. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly code = 'bad-input';
  readonly problems: Problem[];
  /** True when there are further problems than those listed. */
  readonly truncated: boolean;

  constructor(problems: Problem[], truncated = false) {
    const lines = problems.map(({ place, message, suggestion }) => printable(`${place}: ${message} ${suggestion}`));
    super([...lines, ...(truncated ? ['There are more problems. Mend these and try again.'] : [])].join('\n'));
    this.problems = problems;
    this.truncated = truncated;
  }
}

export function inputError(place: string, message: string, suggestion: string): InputError {
  return new InputError([{ place, message, suggestion }]);
}

const MOST_PROBLEMS = 30;

/** Gathers problems so that one run reports them all. It throws once it is full, which ends work on hopeless input. */
export class ProblemList {
  readonly #problems: Problem[] = [];

  add(place: string, message: string, suggestion: string): void {
    if (this.#problems.length === MOST_PROBLEMS) throw new InputError(this.#problems, true);
    this.#problems.push({ place, message, suggestion });
  }

  throwIfAny(): void {
    if (this.#problems.length > 0) throw new InputError(this.#problems);
  }
}
