import type { Plan } from '@shopcrew/core-model';

/** Says so if the bound is above a weighted tardiness that was reached, or the plan below a proved bound. The run goes on, but fails. */
export function checkTotalAgainstKnown(name: string, plan: Plan, lower: number, upper: number): void {
  const { goalBound = NaN, weightedLateness = NaN } = plan;
  if (goalBound <= upper && weightedLateness >= lower) return;
  console.error(`${name}: [${goalBound}, ${weightedLateness}] contradicts the known [${lower}, ${upper}]`);
  process.exitCode = 1;
}
