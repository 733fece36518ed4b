import type { Host } from './host.ts';
import type { SearchOptions } from './search-options.ts';
import { LEAST_ITERATION, THREADS, TIME } from './tuning.ts';

/** The seconds that a run may take. A budget of iterations replaces the clock. */
export function secondsAllowed({ timeLimit, iterations }: SearchOptions, usual: number = TIME.usualLimit): number {
  return timeLimit ?? (iterations === undefined ? usual : Infinity);
}

/** When a run must end, and what it may use. */
export class RunControl {
  readonly host: Host;
  readonly iterations: number | undefined;
  /** What the iterations allow. */
  readonly mostEffort: number;
  readonly threads: number;
  /** Whether the run may end early for lack of progress: only if the caller set no limit. */
  readonly mayStall: boolean;
  readonly #seconds: number;
  readonly #operations: number;
  readonly #signal: AbortSignal | undefined;
  readonly #options: SearchOptions;

  constructor(options: SearchOptions, host: Host, operations: number, share = 1, effortShare = 1) {
    const { timeLimit, iterations, threads, signal } = options;
    this.#options = options;
    this.host = host;
    this.iterations = iterations;
    this.mostEffort = effortShare * (iterations ?? Infinity) * Math.max(LEAST_ITERATION, operations);
    this.threads = Math.min(threads ?? host.cores ?? 1, Math.floor(THREADS.mostOperations / operations));
    this.mayStall = timeLimit === undefined && iterations === undefined;
    this.#seconds = share * secondsAllowed(options, host.defaultSeconds);
    this.#operations = operations;
    this.#signal = signal;
  }

  /** The limits of a search that must end at this share of the run's time, and gets that share of its iterations. */
  until(share: number, effortShare = 1): RunControl {
    return new RunControl(this.#options, this.host, this.#operations, share, effortShare);
  }

  /** The limits of a search that gets this share of the time that is left, and of the iterations. */
  forShare(share: number): RunControl {
    const passed = Math.min(1, this.host.elapsed() / secondsAllowed(this.#options, this.host.defaultSeconds));
    return this.until(passed + share * (1 - passed), share);
  }

  isAborted(): boolean {
    return this.#signal?.aborted ?? false;
  }

  /** Until the schedule must be final. */
  secondsToFinish(): number {
    return (
      this.#seconds -
      this.host.elapsed() -
      this.#operations * TIME.checkPerOperation -
      (this.host.secondsAfter?.(this.#operations) ?? 0)
    );
  }

  /** For the search. */
  secondsLeft(): number {
    const { base, perOperation, mostShare } = TIME.care;
    return this.secondsToFinish() - Math.min(mostShare * this.#seconds, base + perOperation * this.#operations);
  }

  /** For a search that begins now: the share of it that has passed, by the effort spent. Under iterations no clock is read. */
  progressMeter(): (effort: number) => number {
    if (this.iterations !== undefined) return (effort) => Math.min(1, effort / this.mostEffort);
    const whole = this.secondsLeft();
    return () => (whole > 0 ? Math.min(1, 1 - this.secondsLeft() / whole) : 1);
  }

  boundMustStop(): boolean {
    return this.isAborted() || this.secondsLeft() <= 0 || this.host.elapsed() > TIME.boundShare * this.#seconds;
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
