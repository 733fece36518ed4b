/** The largest input that is accepted. The time limits keep every sum exact in a double. */
export const LIMITS = {
  operations: 1_000_000,
  machines: 10_000,
  workers: 10_000,
  time: 1e12,
  totalWork: 1e14,
} as const;
