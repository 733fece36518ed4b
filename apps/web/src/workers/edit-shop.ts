import { applyChanges, presentIn, type Shop, type ShopChange, type WorkerGroup } from '@shopcrew/core-model';
import type { Problem } from '@shopcrew/primitives';
import { withoutPeople } from '@shopcrew/shop-io';
import { type AdviceStep, applyStep } from '@shopcrew/workforce-advice';

export type Edit = { changes: ShopChange[] } | { teams: WorkerGroup[] } | { step: AdviceStep };

/** The result is checked. The running steps of those who have gone are freed, with a warning if one must then wait. */
export function editShop(shop: Shop, edit: Edit): { shop: Shop; warnings: Problem[] } {
  if ('changes' in edit) return { shop: applyChanges(shop, edit.changes), warnings: [] };
  if ('step' in edit) return { shop: applyStep(shop, edit.step), warnings: [] };
  const before = shop.workerGroups;
  const leaving = edit.teams.map((team, t) => Math.max(0, presentIn(before.at(t) ?? team) - presentIn(team)));
  const workerGroups = edit.teams.map((team, t) => (leaving[t] > 0 ? { ...team, absent: before[t].absent } : team));
  return withoutPeople({ ...shop, workerGroups }, leaving, 'Absent', 'as leave');
}
