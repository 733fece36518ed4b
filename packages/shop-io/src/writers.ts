import type { Shop } from '@shopcrew/core-model';
import { readTables } from '@shopcrew/table-mapping';
import type { PlanSettings } from '@shopcrew/shop-tables';
import { checkedWorkbook } from '@shopcrew/shop-tables/write';
import { readWorkbook } from '@shopcrew/spreadsheet/xlsx';

export { missingSheets, missingTables, shopSheets, templateWorkbook } from '@shopcrew/shop-tables/write';
export { writeCsv, writeWorkbook } from '@shopcrew/spreadsheet/write';

/** The shop as a workbook, which has been read back just as a user's would be. */
export function shopWorkbook(shop: Shop, settings: PlanSettings = {}): Promise<Uint8Array> {
  const name = 'workbook';
  return checkedWorkbook(shop, settings, (bytes) => readTables(readWorkbook({ name, bytes }), name, {}).shop);
}
