export type { OutputCell, OutputSheet } from './output-sheet.ts';
export { writeCsv } from './write-csv.ts';
export { writeWorkbook } from './write-workbook.ts';
