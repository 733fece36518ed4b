export { shopSheets } from './shop-sheets.ts';
export { shopWorkbook } from './shop-workbook.ts';
export { templateWorkbook } from './template.ts';
export { writeCsv } from './write-csv.ts';
export { writeWorkbook } from './write-workbook.ts';
