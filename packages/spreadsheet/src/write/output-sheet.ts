/** `moment` is on the wall clock, and `minutes` a length of time. Text is always written as text. */
export type OutputCell = string | number | { moment: number } | { minutes: number } | null;

/** A table to be written. Without a `head` it is a page of sentences. */
export interface OutputSheet {
  name: string;
  head?: string[];
  rows: OutputCell[][];
}
