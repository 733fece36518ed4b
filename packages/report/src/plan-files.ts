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

/** The seconds for each operation, and for each that the workbook lists. */
const SECONDS = { plain: { each: 16e-6, listed: 150e-6 }, real: { each: 55e-6, listed: 260e-6 } };

/** About how long it takes to make them all, so that a time limit can allow for it. */
export function secondsToMakeFiles(operations: number, isReal = false): number {
  const kind = isReal ? 'real' : 'plain';
  const { each, listed } = SECONDS[kind];
  return 0.15 + each * operations + listed * Math.min(operations, MOST_IN_WORKBOOK[kind]);
}
