// How plans compare under a goal.
import type { Goal, Plan } from '@shopcrew/core-model';
import { largest, smallest } from '@shopcrew/primitives';
import { GAIN } from '../tuning.ts';
import type { PlanFigures } from './move.ts';

/** By goal: its figures, in the order in which it cares for them. */
const ORDER: Record<Goal, (keyof PlanFigures)[]> = {
  latest: ['lmax', 'weightedLateness', 'weightedLateJobs'],
  total: ['weightedLateness', 'lmax'],
  count: ['weightedLateJobs', 'weightedLateness'],
};

export function figuresOf(plan: Plan): PlanFigures {
  const { lmax, lateJobs, totalLateness, weightedLateness = totalLateness, weightedLateJobs = lateJobs } = plan;
  return { lmax, lateJobs, totalLateness, weightedLateness, weightedLateJobs };
}

/** To be early is no gain. */
function valuesOf(goal: Goal, plan: Plan): number[] {
  const figures = figuresOf(plan);
  return ORDER[goal].map((name) => Math.max(0, figures[name]));
}

export function isBetter(goal: Goal, plan: Plan, than: Plan): boolean {
  const others = valuesOf(goal, than);
  const differences = valuesOf(goal, plan).map((value, i) => value - others[i]);
  return (differences.find((difference) => difference !== 0) ?? 0) < 0;
}

/** The share of the first figure that is taken away, and some of that of the second. Below 0 if the first is worse. */
export function gainOf(goal: Goal, plan: Plan, today: Plan): number {
  const after = valuesOf(goal, plan);
  const [first, second] = valuesOf(goal, today).map((before, i) => (before - after[i]) / Math.max(1, before));
  return first + GAIN.second * (first < 0 ? Math.min(0, second) : second);
}

/** By figure of the goal: how far plans lie apart that differ only in their luck. */
export function noiseOf(goal: Goal, plans: Plan[]): number[] {
  const values = plans.map((plan) => valuesOf(goal, plan));
  return ORDER[goal].map((_, i) => {
    const figure = values.map((each) => each[i]);
    return largest(figure) - smallest(figure);
  });
}

/** Whether it is no worse on the goal's first figure, and better on one of the first two by more than the noise. */
export function beats(goal: Goal, plan: Plan, today: Plan, noise: number[]): boolean {
  const after = valuesOf(goal, plan);
  const [first, second] = valuesOf(goal, today).map((before, i) => before - after[i]);
  return (first > noise[0] || second > noise[1]) && gainOf(goal, plan, today) >= GAIN.least;
}
