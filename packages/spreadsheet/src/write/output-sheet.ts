/**
 * `moment` is on the wall clock, `minutes` a length of time, and `share` a part of 1. Text is always written as text.
 * A workbook shows an end at midnight as 24:00 of the day before.
 */
export type OutputCell =
  string | number | { moment: number; isEnd?: boolean } | { minutes: number } | { share: number } | null;

/** A table to be written. Without a `head` it is a page of sentences. */
export interface OutputSheet {
  name: string;
  head?: string[];
  rows: OutputCell[][];
  /** Printed at the top of each page, opposite the sheet's name. */
  caption?: string;
  /** Rows that have the same first cell are a section. Each begins under a rule, or on a new page too. */
  sections?: 'ruled' | 'pages';
  /** For a table that is to be printed: its headings wrap, long text wraps sooner, and dates close together have no year. */
  isCompact?: boolean;
}
