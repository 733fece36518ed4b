export { type Dated, type DateOrder, parseDated, parseTimeOfDay } from './date-text.ts';
export { wholeMinutes } from './minutes.ts';
export { readCsv } from './read-csv.ts';
export {
  type Cell,
  columnLetters,
  isLabelled,
  isTime,
  keyOf,
  type LabelledCell,
  type Sheet,
  textOf,
  wordOf,
} from './sheet.ts';
