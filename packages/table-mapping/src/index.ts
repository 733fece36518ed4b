export { readCsvTable, readTables } from './read-tables.ts';
export {
  type Choice,
  type FullReview,
  groupTotals,
  type Review,
  reviewTables,
  type SheetReview,
  type WorkedStep,
} from './review.ts';
