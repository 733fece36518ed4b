import type { Plan } from '@shopcrew/core-model';
import type { PlanFigures } from './move.ts';

export function figuresOf(plan: Plan): PlanFigures {
  const { lmax, lateJobs, totalLateness, weightedLateness = totalLateness, weightedLateJobs = lateJobs } = plan;
  return { lmax, lateJobs, totalLateness, weightedLateness, weightedLateJobs };
}
