import { type Plan, type Shop, withSoonestDates } from '@shopcrew/core-model';
import { classicRelaxation, isExact, prepareShop } from '@shopcrew/engine-classic';
import { placementOf } from '@shopcrew/plan-analysis';
import { range } from '@shopcrew/primitives';
import { type AdviceStep, costCurve } from '@shopcrew/workforce-advice';

/** A group's bound is shown for this many numbers of workers, around those that it has. */
const MOST_STAFFINGS = 8;

/**
 * What a report says of the shop, beyond the plan. The bounds are those of its `classicRelaxation`.
 * If the plan has `avoidable`, the bounds and steps count each job that is set aside as due at its soonest completion, so they
 * go with the figures in `avoidable`. A step applies to the shop with its own due dates all the same.
 */
export interface Insights {
  /** For each group with work: its bounds with `from`, `from` + 1, … workers. */
  bounds: { machineGroup: string; from: number; values: number[] }[];
  /** False if the time ran out. The bounds are then true, but may be too low. */
  exact: boolean;
  /** Null if the time ran out, if the relaxation leaves out a rule, or under a roster by shift. */
  steps: AdviceStep[] | null;
}

/** For when there is no time even to begin. */
export const NO_INSIGHTS: Insights = { bounds: [], exact: false, steps: null };

export function insightsOf(shop: Shop, plan: Plan, shouldStop?: () => boolean): Insights {
  const { avoidable, roster } = plan;
  const { staffing } = placementOf(shop, plan);
  const relaxed = classicRelaxation(withSoonestDates(shop, avoidable?.setAside ?? []));
  const prepared = prepareShop(relaxed.shop, {}, shouldStop);
  const curve = relaxed.leftOut.length > 0 || roster !== undefined || shouldStop?.() ? null : costCurve(prepared);
  const steps = isExact(prepared) ? curve : null;
  const bounds = prepared.bounds.flatMap((bound, group) => {
    if (!bound) return [];
    const { id } = shop.machineGroups[group];
    const length = Math.min(bound.machines, MOST_STAFFINGS);
    const from = Math.max(1, Math.min(staffing[id] - MOST_STAFFINGS / 2, bound.machines - length + 1));
    const values = range(length).map((i) =>
      bound.cutShort ? Math.floor(bound.estimate(from + i)) : bound.exact(from + i),
    );
    return [{ machineGroup: id, from, values }];
  });
  return { bounds, exact: isExact(prepared), steps };
}
