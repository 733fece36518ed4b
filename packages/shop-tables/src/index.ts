export { readCsvTable } from './csv-table.ts';
export { type HeadingChoices, listHeadings } from './list-headings.ts';
export type { TableOptions } from './options.ts';
export { readTables } from './read-tables.ts';
export { startOption } from './start.ts';
