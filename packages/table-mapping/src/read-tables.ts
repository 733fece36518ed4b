import type { Shop } from '@shopcrew/core-model';
import type { Problem } from '@shopcrew/primitives';
import { type Mapping, type PlanSettings, readHeading, type TableOptions } from '@shopcrew/shop-tables';
import { readCsv, type Sheet } from '@shopcrew/spreadsheet';
import { isSynonym } from './headings/match.ts';
import { Reading } from './reading.ts';
import { MOST_ROWS_ABOVE } from './sheets/headers.ts';

export interface TablesRead extends PlanSettings {
  shop: Shop;
  /** The first says what was understood. */
  notes: string[];
  warnings: Problem[];
  mapping: Mapping;
}

/** Reads a planner's tables, or throws an `InputError` with its problems and questions. `place` names them as a whole. */
export function readTables(sheets: Sheet[], place: string, options: TableOptions): TablesRead {
  const reading = new Reading(sheets, place, options);
  const { error, applied } = reading;
  if (error ?? !applied) throw error ?? new Error('There is no shop, and no problem');
  const { notes, warnings, mapping } = reading;
  return { shop: applied.shop, notes, warnings, mapping, ...applied.planSettings };
}

function isHeading(cell: string): boolean {
  return cell.length < 60 && isSynonym(readHeading(cell));
}

/** A CSV file that holds one of the planner's tables. */
export function readCsvTable(file: string, content: string): Sheet {
  return readCsv(file, content, { isHeading, mostRows: MOST_ROWS_ABOVE });
}
