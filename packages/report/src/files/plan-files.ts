import type { Plan, Shop } from '@shopcrew/core-model';
import { formatJson, jsonChunks } from '@shopcrew/shop-io';
import { csvChunks, type Gzip, workbookChunks, writeWorkbook } from '@shopcrew/spreadsheet/write';
import { type DispatchRow, dispatchRows } from '../lists/dispatch.ts';
import { planSheets } from '../sheets/plan-sheets.ts';
import { scheduleSheet } from '../sheets/schedule-sheet.ts';

/** A file in pieces, which may be made only as they are taken. */
export type Chunks = Iterable<string | Uint8Array>;

/** The files that a plan is handed over in, by name. */
export const PLAN_FILE_NAMES = ['plan.json', 'schedule.csv', 'plan.xlsx'] as const;

/** Returns a function that makes any of those files. The work that they share is done once. */
export function planFileMaker(
  shop: Shop,
  plan: Plan,
  gzip?: Gzip,
): (name: (typeof PLAN_FILE_NAMES)[number]) => Promise<Chunks> {
  let rows: DispatchRow[] | undefined;
  return async (name) => {
    if (name === 'plan.json') return jsonChunks(plan);
    rows ??= dispatchRows(shop, plan);
    if (name === 'schedule.csv') return csvChunks(scheduleSheet(shop, rows));
    return workbookChunks(planSheets(shop, plan, rows), gzip);
  };
}

/** Those that the page offers, each in one piece. */
export const PLAN_FILES = {
  'plan.json': (_: Shop, plan: Plan) => Promise.resolve(formatJson(plan)),
  'plan.xlsx': (shop: Shop, plan: Plan) => writeWorkbook(planSheets(shop, plan)),
};
