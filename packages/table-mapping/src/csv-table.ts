import { readHeading } from '@shopcrew/shop-tables';
import { readCsv, type Sheet } from '@shopcrew/spreadsheet';
import { isSynonym } from './headings/match.ts';
import { MOST_ROWS_ABOVE } from './sheets/headers.ts';

function isHeading(cell: string): boolean {
  return cell.length < 60 && isSynonym(readHeading(cell));
}

/** A CSV file that holds one of the planner's tables. */
export function readCsvTable(file: string, content: string): Sheet {
  return readCsv(file, content, { isHeading, mostRows: MOST_ROWS_ABOVE });
}
