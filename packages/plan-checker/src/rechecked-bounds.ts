// Which of a sound plan's bounds the checker can prove itself: by the routes, or by a bottleneck that holds for every allowed plan.
// A bound that a search proved may be true and still be beyond both.
import { asAvoidable, type CheckablePlan, field, GOALS, type Shop, withSoonestDates } from '@shopcrew/core-model';
import { largest, sum } from '@shopcrew/primitives';
import type { Measured } from './bottleneck-rules.ts';
import type { Relax } from './evidence/load.ts';

/** The field of the plan that holds a bound, or its evidence. */
export type BoundName =
  | 'lowerBound'
  | 'preemptiveBound'
  | 'goalBound'
  | 'bottleneck'
  | 'avoidable.setAside'
  | 'avoidable.lowerBound'
  | 'avoidable.bottleneck';

/** What the rules have measured already. */
export interface Evidence {
  relax: Relax;
  bottleneck: Measured | undefined;
  avoidableBottleneck: Measured | undefined;
}

export function sortBounds(
  shop: Shop,
  plan: CheckablePlan,
  { relax, bottleneck, avoidableBottleneck }: Evidence,
): { rechecked: BoundName[]; compared: BoundName[] } {
  const rechecked: BoundName[] = [];
  const compared: BoundName[] = [];
  function sort(name: BoundName, bound: unknown, proved: number): void {
    if (typeof bound === 'number') (bound <= proved ? rechecked : compared).push(name);
  }
  const soonest = relax().windows.soonest(shop.jobs.map(({ id }) => id));
  const atSoonest = ({ jobs }: Shop): { lateness: number; weight: number }[] =>
    jobs.flatMap(({ id, due, weight = 1 }) => (weight > 0 ? { lateness: soonest(id).completion - due, weight } : []));
  const lmaxOf = (jobs: { lateness: number }[], measured: Measured | undefined): number =>
    Math.max(largest(jobs.map(({ lateness }) => lateness)), measured?.proves() ?? -Infinity);

  const jobs = atSoonest(shop);
  const late = jobs.filter(({ lateness }) => lateness > 0);
  const latest = lmaxOf(jobs, bottleneck);
  // If some job must be late, it weighs at least 1.
  const figures = {
    latest,
    total: Math.max(latest, sum(late.map(({ lateness, weight }) => weight * lateness))),
    count: Math.max(Math.sign(latest), sum(late.map(({ weight }) => weight))),
  };
  const goal = GOALS.find((known) => known === plan.goal);
  sort('lowerBound', plan.lowerBound, latest);
  sort('preemptiveBound', plan.preemptiveBound, latest);
  if (goal) sort('goalBound', plan.goalBound, figures[goal]);
  sort('bottleneck', field(plan.bottleneck, 'bound'), bottleneck ? Infinity : -Infinity);

  const avoidable = asAvoidable(plan.avoidable);
  if (avoidable) {
    const moved = atSoonest(withSoonestDates(shop, avoidable.setAside));
    rechecked.push('avoidable.setAside');
    sort('avoidable.lowerBound', avoidable.lowerBound, lmaxOf(moved, avoidableBottleneck));
    sort('avoidable.bottleneck', field(avoidable.bottleneck, 'bound'), avoidableBottleneck ? Infinity : -Infinity);
  }
  return { rechecked, compared };
}
