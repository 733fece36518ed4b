import type { Shop } from '@shopcrew/core-model';
import { formatNumber, optionName, ProblemList, quote, type Rule, suggestName } from '@shopcrew/primitives';

/** One cost for all machine groups, or costs by group id, where `*` stands for every group that is not named. */
export type Cost = number | Record<string, number>;

export interface Costs {
  /** For one worker to learn one machine group. Default: 1. */
  trainCost?: Cost;
  /** For one new worker, who knows one machine group. Default: 10. */
  hireCost?: Cost;
}

export interface MoveCosts extends Costs {
  /** For one person to work one hour more. Default: 0.1. */
  overtimeCost?: number;
  /** For one person to change shift. Default: 0.5. */
  shiftCost?: number;
  /** For one person to float. Default: 0.2. */
  floatCost?: number;
}

/** Costs are counted in millionths, so that sums and ties are exact. */
export const COST_UNIT = 1e6;
const MOST = 1e8;
const DEFAULTS = { trainCost: 1, hireCost: 10, overtimeCost: 0.1, shiftCost: 0.5, floatCost: 0.2 };

export const costRule: Rule = (value) => {
  const values: unknown[] =
    typeof value === 'object' && value !== null && !Array.isArray(value) ? Object.values(value) : [value];
  return values.every((cost) => typeof cost === 'number' && cost >= 0 && cost <= MOST)
    ? undefined
    : `A cost is a number from 0 to ${formatNumber(MOST)}, and cannot be negative.`;
};

export const singleCostRule: Rule = (value) => costRule(typeof value === 'number' ? value : undefined);

/** By machine group, in millionths. */
export function costsByGroup({ machineGroups }: Shop, costs: Costs, kind: keyof Costs): number[] {
  const cost = costs[kind] ?? {};
  const given = new Map(typeof cost === 'number' ? [['*', cost]] : Object.entries(cost));
  const ids = machineGroups.map(({ id }) => id);
  const problems = new ProblemList();
  for (const id of given.keys()) {
    if (id !== '*' && !ids.includes(id)) {
      problems.add(optionName(kind), `There is no machine group ${quote(id)}.`, suggestName(id, ids));
    }
  }
  problems.throwIfAny();
  return ids.map((id) => Math.round(COST_UNIT * (given.get(id) ?? given.get('*') ?? DEFAULTS[kind])));
}

/** In millionths. */
export function singleCost(costs: MoveCosts, kind: Exclude<keyof MoveCosts, keyof Costs>): number {
  return Math.round(COST_UNIT * (costs[kind] ?? DEFAULTS[kind]));
}
