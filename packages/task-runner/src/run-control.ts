import type { Host } from './host.ts';
import type { SearchOptions } from './search-options.ts';
import { LEAST_ITERATION, THREADS, TIME } from './tuning.ts';

/** The seconds that a run may take. A budget of iterations replaces the clock. */
export function secondsAllowed({ timeLimit, iterations }: SearchOptions, usual: number = TIME.usualLimit): number {
  return timeLimit ?? (iterations === undefined ? usual : Infinity);
}

/** The seconds that are kept back from the search, for what follows it in this order. */
export interface Reserve {
  /** Passes that improve the plan for as long as they may. */
  passes: number;
  /** Closing its gaps. */
  closing: number;
  /** All that cannot be cut short: naming it, checking it, and what the host then does. */
  handover: number;
}

/** In seconds. A timer cannot count much further. */
const LONGEST_SLEEP = 2e6;

const NO_RESERVE: Reserve = { passes: 0, closing: 0, handover: 0 };

/** When a run must end, and what it may use. */
export class RunControl {
  readonly host: Host;
  readonly iterations: number | undefined;
  /** What the iterations allow. */
  readonly mostEffort: number;
  readonly threads: number;
  /** Whether the run may end early for lack of progress: only if the caller set no limit. */
  readonly mayStall: boolean;
  /** Of the whole run. */
  readonly #limit: number;
  /** When the run's last search must end, and when this one must. */
  readonly #searchesEnd: number;
  readonly #end: number;
  readonly #reserve: Reserve;
  readonly #operations: number;
  readonly #signal: AbortSignal | undefined;
  readonly #options: SearchOptions;

  constructor(
    options: SearchOptions,
    host: Host,
    operations: number,
    reserve = NO_RESERVE,
    share = 1,
    effortShare = 1,
  ) {
    const { timeLimit, iterations, threads, signal } = options;
    this.#options = options;
    this.host = host;
    this.iterations = iterations;
    this.mostEffort = effortShare * (iterations ?? Infinity) * Math.max(LEAST_ITERATION, operations);
    this.threads = Math.min(threads ?? host.cores ?? 1, Math.floor(THREADS.mostOperations / operations));
    this.mayStall = timeLimit === undefined && iterations === undefined;
    this.#limit = secondsAllowed(options, host.defaultSeconds);
    this.#searchesEnd = Math.max(0, this.#limit - reserve.passes - reserve.closing - reserve.handover);
    this.#end = share * this.#searchesEnd;
    this.#reserve = reserve;
    this.#operations = operations;
    this.#signal = signal;
  }

  /** The limits of a search that must end at this share of the time for searching, and gets that share of its iterations. */
  until(share: number, effortShare = 1): RunControl {
    return new RunControl(this.#options, this.host, this.#operations, this.#reserve, share, effortShare);
  }

  /** The limits of a search that gets this share of the time that is left, and of the iterations. */
  forShare(share: number): RunControl {
    const elapsed = this.host.elapsed();
    const passed = elapsed < this.#searchesEnd ? elapsed / this.#searchesEnd : 1;
    return this.until(passed + share * (1 - passed), share);
  }

  isAborted(): boolean {
    return this.#signal?.aborted ?? false;
  }

  /** Until the schedule must be final. */
  secondsToClose(): number {
    return this.#limit - this.#reserve.handover - this.host.elapsed();
  }

  /** For the passes that follow the search. */
  secondsToFinish(): number {
    return this.secondsToClose() - this.#reserve.closing;
  }

  /** For the search. */
  secondsLeft(): number {
    return this.#end - this.host.elapsed();
  }

  /** For a search that begins now: the share of it that has passed, by the effort spent. Under iterations no clock is read. */
  progressMeter(): (effort: number) => number {
    if (this.iterations !== undefined) return (effort) => Math.min(1, effort / this.mostEffort);
    const whole = this.secondsLeft();
    return () => (whole > 0 ? Math.min(1, 1 - this.secondsLeft() / whole) : 1);
  }

  boundMustStop(): boolean {
    return this.isAborted() || this.secondsLeft() <= 0 || this.host.elapsed() > TIME.boundShare * this.#limit;
  }

  /** Resolves with undefined as soon as the caller aborts, or when to wait longer would break the time limit. */
  async whileWanted<T>(work: Promise<T>): Promise<T | undefined> {
    const done = new AbortController();
    const aborted = new Promise<undefined>((resolve) =>
      this.#signal?.addEventListener('abort', () => resolve(undefined), { signal: done.signal }),
    );
    const grace = Math.max(TIME.overdue.seconds, TIME.overdue.share * this.#limit);
    const seconds = Math.max(0, this.secondsToFinish()) + grace;
    const overdue = seconds < LONGEST_SLEEP ? this.host.sleep?.(seconds, done.signal) : undefined;
    const ends = overdue ? [aborted, overdue.then(() => undefined)] : [aborted];
    return Promise.race([work, ...ends]).finally(() => done.abort());
  }
}
