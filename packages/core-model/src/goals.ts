import type { Goal, Plan } from './plan.ts';

export const GOALS: readonly Goal[] = ['latest', 'total', 'count'];

type Figures = Pick<Plan, 'lmax' | 'totalLateness' | 'lateJobs' | 'weightedLateness' | 'weightedLateJobs'>;

/** The figure that the goal cares for first. */
export function goalValue(goal: Goal, plan: Figures): number {
  if (goal === 'latest') return plan.lmax;
  return goal === 'total' ? (plan.weightedLateness ?? plan.totalLateness) : (plan.weightedLateJobs ?? plan.lateJobs);
}
