export { formatJson } from './format-json.ts';
export { type InputFile, tooLarge } from './input-file.ts';
export { parsePlan, parseShop, type ReadOptions, type ReadResult } from './read.ts';
