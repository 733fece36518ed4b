// A list for the shop floor. The report and the workbook show the same ones, each in its own way.

/** A point in shop time. `date` is its moment on the wall clock, where that may lie in closed time. */
export interface When {
  time: number;
  side: 'start' | 'end';
  date?: string;
}

/** A number is a length of time. */
export type ListCell = string | number | When | null;

export interface Heading {
  title: string;
  holds: 'text' | 'when' | 'length';
}

export interface Column<T> extends Heading {
  of: (item: T) => ListCell;
}

export interface List {
  name: string;
  /** A line to go under the name. It may be empty. */
  about: string;
  head: Heading[];
  size: number;
  row: (place: number) => ListCell[];
  /** The first so many. */
  rows: (most: number) => ListCell[][];
}

export function textColumn<T>(title: string, of: (item: T) => string | null): Column<T> {
  return { title, holds: 'text', of };
}

export function whenColumn<T>(title: string, of: (item: T) => When | null): Column<T> {
  return { title, holds: 'when', of };
}

export function lengthColumn<T>(title: string, of: (item: T) => number | null): Column<T> {
  return { title, holds: 'length', of };
}

export function listOf<T>(name: string, about: string, columns: (Column<T> | false)[], items: T[]): List {
  const head = columns.filter((column) => column !== false);
  const rowOf = (item: T): ListCell[] => head.map(({ of }) => of(item));
  return {
    name,
    about,
    head,
    size: items.length,
    row: (place) => rowOf(items[place]),
    rows: (most) => items.slice(0, most).map(rowOf),
  };
}
