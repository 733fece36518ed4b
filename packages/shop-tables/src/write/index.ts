export { shopSheets } from './shop-sheets.ts';
export { fingerprint, shopWorkbook } from './shop-workbook.ts';
export { templateWorkbook } from './template.ts';
