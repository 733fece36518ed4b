export { readCsv } from './csv.ts';
export { readTables } from './read-tables.ts';
export { startOption } from './start.ts';
export { listHeadings } from './list-headings.ts';
