import { applyChanges, type Shop, type ShopChange, withAbsences, type WorkerGroup } from '@shopcrew/core-model';
import { type AdviceStep, applyStep } from '@shopcrew/workforce-advice';

export type Edit = { changes: ShopChange[] } | { teams: WorkerGroup[] } | { step: AdviceStep };

/** The result is checked, and the running steps of those who have gone are freed. */
export function editShop(shop: Shop, edit: Edit): Shop {
  if ('changes' in edit) return applyChanges(shop, edit.changes);
  if ('step' in edit) return applyStep(shop, edit.step);
  return withAbsences({ ...shop, workerGroups: edit.teams }, []);
}
