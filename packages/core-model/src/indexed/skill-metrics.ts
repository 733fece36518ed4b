// The measures of a skill matrix from Daniels, Mazzola and Shi (2004), as §2.1 of the thesis gives them. They count
// people, so a team of five weighs five times as much as one person.
import { largest, smallest, sum } from '@shopcrew/primitives';
import type { Workforce } from './workforce.ts';

export interface SkillMetrics {
  /** The share of all pairs of a person and a machine group in which the person is trained (equation 2.1). */
  flexibility: number;
  /** The most people that any group can call on, less the fewest. */
  stationBalance: number;
  /** The same, when each person is split evenly over their skills. */
  stationWorkerBalance: number;
}

/** By machine group: the people who are trained for it, each counted as `share` of their number of skills. */
export function coverage(
  { groupCount, size, skills }: Workforce,
  share: (skillCount: number) => number = () => 1,
): number[] {
  const trained = new Array<number>(groupCount).fill(0);
  skills.forEach((row, team) =>
    row.forEach((group) => {
      trained[group] += size[team] * share(row.length);
    }),
  );
  return trained;
}

export function skillMetrics(workforce: Workforce): SkillMetrics {
  const trained = coverage(workforce);
  const shares = coverage(workforce, (skillCount) => 1 / skillCount);
  return {
    flexibility: sum(trained) / Math.max(1, sum(workforce.size) * workforce.groupCount),
    stationBalance: largest(trained) - smallest(trained),
    // Rounded, so that thirds which cancel give 0.
    stationWorkerBalance: Number((largest(shares) - smallest(shares)).toFixed(9)),
  };
}
