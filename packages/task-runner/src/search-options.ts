/** What every search may be told. */
export interface SearchOptions {
  /** In seconds, from the call. Default: 10. */
  timeLimit?: number;
  /** A budget that replaces the clock, and gives the same plan on any machine and with any number of threads. */
  iterations?: number;
  /** Default: 1. */
  seed?: number;
  /** Default: one for each core. */
  threads?: number;
  /** Ends the search. The best plan so far is returned. */
  signal?: AbortSignal;
}
