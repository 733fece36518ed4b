import type { Host } from './host.ts';
import type { SearchOptions } from './search-options.ts';

export const DEFAULT_SECONDS = 10;
/** Kept back from the search, to care for the other jobs and then to name and check the plan. */
const RESERVE = { care: 0.08, carePerOperation: 4e-6, checkPerOperation: 10e-6 };
/** Each thread holds the shop, so a huge shop gets fewer. */
const MOST_OPERATIONS_IN_THREADS = 4e6;

/** When a run must end, and what it may use. */
export class RunControl {
  readonly host: Host;
  readonly iterations: number | undefined;
  readonly threads: number;
  /** Whether the run may end early for lack of progress: only if the caller set no limit. */
  readonly mayStall: boolean;
  readonly #seconds: number;
  readonly #operations: number;
  readonly #signal: AbortSignal | undefined;
  readonly #options: SearchOptions;

  constructor(options: SearchOptions, host: Host, operations: number, share = 1) {
    const { timeLimit, iterations, threads, signal } = options;
    this.#options = options;
    this.host = host;
    this.iterations = iterations;
    this.threads = Math.min(threads ?? host.cores ?? 1, Math.floor(MOST_OPERATIONS_IN_THREADS / operations));
    this.mayStall = timeLimit === undefined && iterations === undefined;
    this.#seconds =
      share * (timeLimit ?? (iterations === undefined ? (host.defaultSeconds ?? DEFAULT_SECONDS) : Infinity));
    this.#operations = operations;
    this.#signal = signal;
  }

  /** The limits of a search that must end at this share of the time. It gets all the iterations. */
  until(share: number): RunControl {
    return new RunControl(this.#options, this.host, this.#operations, share);
  }

  isAborted(): boolean {
    return this.#signal?.aborted ?? false;
  }

  /** Until the schedule must be final. */
  secondsToFinish(): number {
    return (
      this.#seconds -
      this.host.elapsed() -
      this.#operations * RESERVE.checkPerOperation -
      (this.host.secondsAfter?.(this.#operations) ?? 0)
    );
  }

  /** For the search. */
  secondsLeft(): number {
    return (
      this.secondsToFinish() - Math.min(this.#seconds / 10, RESERVE.care + this.#operations * RESERVE.carePerOperation)
    );
  }

  /** The exact bound may take up to 60% of the time. */
  boundMustStop(): boolean {
    return this.isAborted() || this.secondsLeft() <= 0 || this.host.elapsed() > 0.6 * this.#seconds;
  }

  /** Resolves with undefined as soon as the caller aborts. */
  async unlessAborted<T>(work: Promise<T>): Promise<T | undefined> {
    const done = new AbortController();
    const aborted = new Promise<undefined>((resolve) =>
      this.#signal?.addEventListener('abort', () => resolve(undefined), { signal: done.signal }),
    );
    return Promise.race([work, aborted]).finally(() => done.abort());
  }
}
