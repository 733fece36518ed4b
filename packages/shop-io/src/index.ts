export { formatJson } from './format-json.ts';
export { type InputFile, tooLarge } from './input-file.ts';
export { loadWriters } from './load-writers.ts';
export type { OutputCell, OutputSheet } from './output/output-sheet.ts';
export type { ReadOptions } from './read-options.ts';
export type { HeadingChoices } from './tables/list-headings.ts';
export { parseHeadings, parsePlan, parseShop, type ReadResult } from './read.ts';
export { letterLevel } from './tables/cells/marks.ts';
