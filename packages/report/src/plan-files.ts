import type { Plan, Shop } from '@shopcrew/core-model';
import { formatJson, loadWriters } from '@shopcrew/shop-io';
import { MOST_IN_WORKBOOK, planSheets } from './sheets/plan-sheets.ts';
import { scheduleSheet } from './sheets/schedule-sheet.ts';

/** The files that a plan is handed over in, by name. */
export const PLAN_FILES = {
  'plan.json': (_: Shop, plan: Plan) => Promise.resolve(formatJson(plan)),
  'schedule.csv': async (shop: Shop, plan: Plan) => (await loadWriters()).writeCsv(scheduleSheet(shop, plan)),
  'plan.xlsx': async (shop: Shop, plan: Plan) => (await loadWriters()).writeWorkbook(planSheets(shop, plan)),
};

/** About how long it takes to make them all, so that a time limit can allow for it. */
export function secondsToMakeFiles(operations: number): number {
  return 0.15 + 16e-6 * operations + 150e-6 * Math.min(operations, MOST_IN_WORKBOOK);
}
