/** Rounds up to the minute. A product such as 0.1 × 60 × 5 can miss a whole number by a hair, which must not count. */
export function wholeMinutes(minutes: number): number {
  return Math.abs(minutes - Math.round(minutes)) < 1e-6 ? Math.round(minutes) + 0 : Math.ceil(minutes) + 0;
}
