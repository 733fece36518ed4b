export { type Counted, type LongSheet, MOST_ROWS, type OutputCell, type OutputSheet } from './output-sheet.ts';
export { csvChunks, writeCsv } from './write-csv.ts';
export { workbookChunks, writeWorkbook } from './write-workbook.ts';
export type { Gzip } from './zip.ts';
