import { extendedKeys, type Shop, type WorkerGroup } from '@shopcrew/core-model';
import {
  coverage,
  indexWorkforce,
  skillMetrics,
  type SkillMetrics,
  type Workforce,
} from '@shopcrew/core-model/indexed';
import { classicRelaxation, type PreparedShop, prepareShop, requireExact } from '@shopcrew/engine-classic';
import type { AvoidablePart } from '@shopcrew/engine-core';
import { lbsa } from '@shopcrew/lbsa';
import { range, sum } from '@shopcrew/primitives';
import { withAvoidable } from './with-avoidable.ts';

export interface SkillsResult extends SkillMetrics {
  /** The skill matrix, by rows. */
  workerGroups: Pick<WorkerGroup, 'id' | 'size' | 'skills'>[];
  /** For each machine group: how many people are trained for it, and the worker group if they are all of one. */
  machineGroups: { id: string; trained: number; dependsOn: string | null }[];
  /** Today's bound. Null if the shop has no work, or cannot be staffed, or if keys are `leftOut`. */
  preemptiveBound: number | null;
  /** The bound if everyone could do everything. Null if the shop has no work, or too few people even then, or if keys are `leftOut`. */
  completeFlexibilityBound: number | null;
  /** The shop's extended keys. The matrix and its measures count training alone, and leave these out. */
  leftOut?: string[];
  /** Only if some job is set aside, and no keys are `leftOut`. */
  avoidable?: AvoidablePart<CostOfLimits>;
}

type CostOfLimits = Pick<SkillsResult, 'preemptiveBound' | 'completeFlexibilityBound'>;

function leastBound({ bounds, method }: PreparedShop, workforce: Workforce): number | null {
  const result = lbsa(bounds, method(workforce));
  return result.feasible && result.bound > -Infinity ? result.bound : null;
}

function costOfLimits(shop: Shop): CostOfLimits {
  const prepared = prepareShop(shop);
  const { groupCount, size } = prepared.workforce;
  const bounds = {
    preemptiveBound: leastBound(prepared, prepared.workforce),
    completeFlexibilityBound: leastBound(prepared, { groupCount, size: [sum(size)], skills: [range(groupCount)] }),
  };
  requireExact(prepared);
  return bounds;
}

/** Measures the skill matrix of a valid shop, and what its limits cost. */
export function examineSkills(shop: Shop): SkillsResult {
  const workforce = indexWorkforce(shop);
  const { groupCount, size, skills } = workforce;
  const trained = coverage(workforce);
  const { leftOut } = classicRelaxation(shop);
  const dependsOn = new Array<string | null>(groupCount).fill(null);
  skills.forEach((row, team) => {
    for (const group of row) {
      if (size[team] > 0 && size[team] === trained[group]) dependsOn[group] = shop.workerGroups[team].id;
    }
  });
  return {
    ...skillMetrics(workforce),
    ...(leftOut.length > 0
      ? { preemptiveBound: null, completeFlexibilityBound: null }
      : withAvoidable(shop, costOfLimits)),
    ...(extendedKeys(shop).length > 0 && { leftOut: leftOut.length > 0 ? extendedKeys(shop) : [] }),
    workerGroups: shop.workerGroups.map(({ id, skills: names }, team) => ({ id, size: size[team], skills: names })),
    machineGroups: shop.machineGroups.map(({ id }, group) => ({
      id,
      trained: trained[group],
      dependsOn: dependsOn[group],
    })),
  };
}
