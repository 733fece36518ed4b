export { formatJson } from './format-json.ts';
export { loadWriters } from './load-writers.ts';
export type { ReadOptions } from './read-options.ts';
export { parseHeadings, parsePlan, parseShop, type ReadResult } from './read.ts';
