export { formatJson, jsonChunks } from './format-json.ts';
export { loadWriters } from './load-writers.ts';
export { formatMapping, MAPPING_NAME, parseMapping } from './mapping-file.ts';
export { parsePlan } from './parse-plan.ts';
export type { ParseOptions } from './read-options.ts';
export { parseReview, parseShop, type ReadResult, type ShopReading } from './read.ts';
export { withoutPeople } from './without-people.ts';
