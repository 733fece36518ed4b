export { formatJson } from './format-json.ts';
export { loadWriters } from './load-writers.ts';
export type { OutputCell, OutputSheet } from './output/output-sheet.ts';
export type { ReadOptions } from './read-options.ts';
export { parseHeadings, parsePlan, parseShop, type ReadResult } from './read.ts';
export { letterLevel } from './tables/cells/marks.ts';
export type { HeadingChoices } from './tables/list-headings.ts';
