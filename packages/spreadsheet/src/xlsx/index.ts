export { readWorkbook } from './read-workbook.ts';
export { outlineOf } from './outline.ts';
