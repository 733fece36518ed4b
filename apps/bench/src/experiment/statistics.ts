import { mean, sampleStandardDeviation } from 'simple-statistics';
import type { Run } from './design.ts';

export interface Estimate {
  mean: number;
  /** The 95% confidence interval of the mean. */
  low: number;
  high: number;
}

/** Student's t at 97.5%. Past the table, a Cornish–Fisher expansion is within 0.5%. */
function tQuantile(freedom: number): number {
  return (
    [12.706, 4.303, 3.182, 2.776].at(freedom - 1) ??
    1.96 + 2.372 / freedom + 2.823 / freedom ** 2 + 2.556 / freedom ** 3
  );
}

export function estimate(values: number[]): Estimate {
  const margin = (tQuantile(values.length - 1) * sampleStandardDeviation(values)) / Math.sqrt(values.length);
  return { mean: mean(values), low: mean(values) - margin, high: mean(values) + margin };
}

export type Filter = Partial<Run>;

/** The losses of the runs that match. Rearranged runs count only when they are asked for. */
export function lossesOf(runs: Run[], filter: Filter): number[] {
  const wanted = Object.entries({ rearranged: false, ...filter }) as [keyof Run, unknown][];
  return runs.filter((run) => wanted.every(([key, value]) => run[key] === value)).map(({ loss }) => loss);
}
