import type { Goal, Shop } from '@shopcrew/core-model';
import type { Problem } from '@shopcrew/primitives';
import type { Mapping, TableOptions } from '@shopcrew/shop-tables';
import type { Sheet } from '@shopcrew/spreadsheet';
import { Reading } from './reading.ts';

export interface TablesRead {
  shop: Shop;
  /** The first says what was understood. */
  notes: string[];
  warnings: Problem[];
  mapping: Mapping;
  /** What the settings say the plan should aim for, if they do. */
  goal?: Goal;
}

/** Reads a planner's tables, or throws an `InputError` with its problems and questions. `place` names them as a whole. */
export function readTables(sheets: Sheet[], place: string, options: TableOptions): TablesRead {
  const reading = new Reading(sheets, place, options);
  const { error, applied } = reading;
  if (error ?? !applied) throw error ?? new Error('There is no shop, and no problem');
  const { notes, warnings, mapping } = reading;
  return { shop: applied.shop, notes, warnings, mapping, ...(applied.goal && { goal: applied.goal }) };
}
