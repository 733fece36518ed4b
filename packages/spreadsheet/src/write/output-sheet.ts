/**
 * `moment` is on the wall clock, `minutes` a length of time, and `share` a part of 1. Text is always written as text.
 * A workbook shows an end at midnight as 24:00 of the day before.
 */
export type OutputCell =
  string | number | { moment: number; isEnd?: boolean } | { minutes: number } | { share: number } | null;

/** An array, or items that are made as they are read, so that a long list is never in memory. */
export interface Counted<T> extends Iterable<T> {
  readonly length: number;
}

/** A table to be written. Without a `head` it is a page of sentences. */
export interface LongSheet {
  name: string;
  head?: string[];
  rows: Counted<OutputCell[]>;
  /** Printed at the top of each page, opposite the sheet's name. */
  caption?: string;
  /** Rows that have the same first cell are a section. Each begins under a rule, or on a new page too. */
  sections?: 'ruled' | 'pages';
  /** For a table that is to be printed: its headings wrap, long text wraps sooner, and dates close together have no year. */
  isCompact?: boolean;
}

export interface OutputSheet extends LongSheet {
  rows: OutputCell[][];
}

/** Excel's limit, less the row of headings. */
export const MOST_ROWS = 1_048_575;
