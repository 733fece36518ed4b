// How plans of one shop rank.
import { goalValue, type HopelessJob, type Plan } from '@shopcrew/core-model';
import { largest } from '@shopcrew/primitives';

/** The worst lateness beyond what cannot be helped. */
export function worstBeyond({ jobs }: Plan, setAside: HopelessJob[]): number {
  const certain = new Map(setAside.map(({ job, lateness }) => [job, lateness]));
  return largest(jobs.map(({ id, lateness }) => Math.max(0, lateness - (certain.get(id) ?? 0))));
}

/** By the goal of `other`, and with the jobs that it sets aside. */
export function isBetter(plan: Plan, other: Plan): boolean {
  const { goal = 'latest', avoidable } = other;
  const figures = (each: Plan): number[] => [
    goalValue(goal, each),
    goal === 'latest' && avoidable ? worstBeyond(each, avoidable.setAside) : 0,
    goalValue('total', each),
  ];
  const others = figures(other);
  const differences = figures(plan).map((value, i) => value - others[i]);
  return (differences.find((difference) => difference !== 0) ?? 0) < 0;
}
