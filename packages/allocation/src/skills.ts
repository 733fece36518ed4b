import type { Shop, WorkerGroup } from '@shopcrew/core-model';
import { coverage, type SkillMetrics, skillMetrics, type Workforce } from '@shopcrew/core-model/indexed';
import { lbsa } from '@shopcrew/lbsa';
import { range, sum } from '@shopcrew/primitives';
import { type PreparedShop, prepareShop, requireExact } from './prepared-shop.ts';

export interface SkillsResult extends SkillMetrics {
  /** The skill matrix, by rows. */
  workerGroups: Pick<WorkerGroup, 'id' | 'size' | 'skills'>[];
  /** For each machine group: how many people are trained for it, and the worker group if they are all of one. */
  machineGroups: { id: string; trained: number; dependsOn: string | null }[];
  /** Today's bound. Null if the shop has no work, or cannot be staffed. */
  preemptiveBound: number | null;
  /** The bound if everyone could do everything. Null if the shop has no work, or too few people even then. */
  completeFlexibilityBound: number | null;
}

function leastBound({ bounds, method }: PreparedShop, workforce: Workforce): number | null {
  const result = lbsa(bounds, method(workforce));
  return result.feasible && result.bound > -Infinity ? result.bound : null;
}

/** Measures the skill matrix of a valid shop, and what its limits cost. */
export function examineSkills(shop: Shop): SkillsResult {
  const prepared = prepareShop(shop);
  const { groupCount, size, skills } = prepared.workforce;
  const trained = coverage(prepared.workforce);
  const dependsOn = new Array<string | null>(groupCount).fill(null);
  skills.forEach((row, team) => {
    for (const group of row) {
      if (size[team] > 0 && size[team] === trained[group]) dependsOn[group] = shop.workerGroups[team].id;
    }
  });
  const result = {
    ...skillMetrics(prepared.workforce),
    preemptiveBound: leastBound(prepared, prepared.workforce),
    completeFlexibilityBound: leastBound(prepared, { groupCount, size: [sum(size)], skills: [range(groupCount)] }),
    workerGroups: shop.workerGroups.map(({ id, skills: names }, team) => ({ id, size: size[team], skills: names })),
    machineGroups: shop.machineGroups.map(({ id }, group) => ({
      id,
      trained: trained[group],
      dependsOn: dependsOn[group],
    })),
  };
  requireExact(prepared);
  return result;
}
