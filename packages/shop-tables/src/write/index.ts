export { shopSheets } from './shop-sheets.ts';
export { fingerprint } from './fingerprint.ts';
export { checkedWorkbook } from './shop-workbook.ts';
export { missingSheets, missingTables } from './missing-tables.ts';
export { templateWorkbook } from './template.ts';
