// The state, and the one piece of work that may be changing it. Whatever fails, the last good plan stays.
import { InputError, type Problem } from '@shopcrew/primitives';
import { wrap } from 'comlink';
import type { Attempt } from '../workers/attempt.ts';
import type { Engine } from '../workers/engine.worker.ts';
import EngineWorker from '../workers/engine.worker.ts?worker&inline';
import type { State } from './state.ts';

/** What a piece of work is given. */
export interface Turn {
  /** Returns an attempt's value. Throws if it failed, or if a later request has taken over. */
  take: <T>(attempt: Attempt<T>) => T;
  show: (activity: State['activity']) => void;
}

type Work = (turn: Turn) => Promise<unknown>;

function problemsOf(error: unknown): Problem[] {
  if (error instanceof InputError) return error.problems;
  const message = `They could not be read (${String(error)}).`;
  return [{ place: 'The files', message, suggestion: 'Choose them again.' }];
}

export class Store {
  state: State = {
    settings: { read: {}, search: {} },
    files: [],
    answers: {},
    isAhead: false,
    versions: [],
    problems: [],
  };
  readonly engine = wrap<Engine>(new EngineWorker());
  readonly #onChange: (state: State) => void;
  /** Counts requests. The results of any but the last are dropped. */
  #request = 0;

  constructor(onChange: (state: State) => void) {
    this.#onChange = onChange;
  }

  set(change: Partial<State>): void {
    this.state = { ...this.state, ...change };
    this.#onChange(this.state);
  }

  stop(): void {
    void this.engine.stop();
  }

  /** Returns what went wrong, for the caller to show, or undefined if a later request has taken over. */
  async attempt(text: string, work: Work): Promise<Problem[] | undefined> {
    const request = ++this.#request;
    this.stop();
    this.set({ activity: { text }, problems: [] });
    const turn: Turn = {
      take: (attempt) => {
        if (request !== this.#request) throw new Error('A later request has taken over');
        if ('problems' in attempt) throw new InputError(attempt.problems);
        return attempt.value;
      },
      show: (activity) => {
        if (request === this.#request && this.state.activity) this.set({ activity });
      },
    };
    const problems = await work(turn).then(() => [], problemsOf);
    if (request !== this.#request) return undefined;
    this.set({ activity: undefined });
    return problems;
  }

  /** Shows what went wrong at the top of the page. */
  perform(text: string, work: Work): void {
    void this.attempt(text, work).then((problems) => {
      if (!problems) return;
      const { isAhead, review } = this.state;
      this.set({ problems: problems.length > 0 || !isAhead ? problems : (review?.problems ?? []) });
    });
  }
}
