// What the page remembers in the browser from one week to the next. A browser may refuse that, and the page goes on without.
import type { Mapping } from '@shopcrew/shop-tables';
import type { SheetReview } from '@shopcrew/table-mapping';
import type { TypedTables } from './typed-tables.ts';

export interface Remembered {
  /** Those of the operations. */
  headings: string[];
  mapping: Mapping;
  typed: TypedTables | undefined;
}

const KEY = 'shopcrew.mappings.1';
const MOST_KEPT = 20;

function all(): Remembered[] {
  try {
    const kept = JSON.parse(localStorage.getItem(KEY) ?? '[]') as Remembered[];
    return kept.filter(({ headings }) => Array.isArray(headings));
  } catch {
    return [];
  }
}

function keep(entries: Remembered[]): boolean {
  try {
    localStorage.setItem(KEY, JSON.stringify(entries.slice(0, MOST_KEPT)));
    return true;
  } catch {
    return false;
  }
}

function headingsOf({ columns }: SheetReview): string[] {
  return columns.map(({ heading }) => heading);
}

/** An export may gain or lose a column, and still be the same list. */
function isAbout({ headings }: Remembered, sheets: SheetReview[]): boolean {
  return sheets
    .map(headingsOf)
    .some(
      (own) =>
        own.filter((heading) => headings.includes(heading)).length > 0.75 * Math.max(own.length, headings.length),
    );
}

export function recall(sheets: SheetReview[]): Remembered | undefined {
  return all().find((entry) => isAbout(entry, sheets));
}

export function forget(sheets: SheetReview[]): void {
  keep(all().filter((entry) => !isAbout(entry, sheets)));
}

/** Returns whether the browser kept it. */
export function remember(sheets: SheetReview[], mapping: Mapping, typed: TypedTables | undefined): boolean {
  const headings = sheets
    .filter(({ is }) => is.value === 'operations')
    .slice(0, 1)
    .flatMap(headingsOf);
  return keep([{ headings, mapping, typed }, ...all().filter((entry) => !isAbout(entry, sheets))]);
}
