/**
 * The largest input that is accepted. Every time, lateness and amount of work then stays below 10^15, and so is exact in
 * a double. A sum of many times is not, nor a time multiplied by a number of people: code that forms one must allow for that.
 */
export const LIMITS = {
  operations: 1_000_000,
  machines: 10_000,
  workers: 10_000,
  /** In all, over the whole shop. */
  options: 2_000_000,
  changeovers: 1_000_000,
  'away periods': 200_000,
  'periods of overtime': 20_000,
  /** Units, of all kinds together. */
  tools: 10_000,
  'tools on a step': 20,
  /** Of one period. */
  overtimeDays: 31,
  speed: 10_000,
  level: 1000,
  weight: 1_000_000,
  /** With any extended key, since work is counted in hundredths, and with shifts is cut into a piece for each. */
  realWork: 1e11,
  shiftWork: 2e8,
  time: 1e12,
  totalWork: 1e14,
} as const;
