// The rows of a long sheet are made as they are written, so that they are never all in memory.
import { sum } from '@shopcrew/primitives';
import type { Counted, OutputCell } from '@shopcrew/spreadsheet/write';
import type { List, ListCell } from '../lists/list.ts';
import type { Cells } from './cells.ts';

type Rows = Counted<OutputCell[]>;

export function rowsOf<T>(items: T[], rowOf: (item: T) => OutputCell[]): Rows {
  return {
    length: items.length,
    *[Symbol.iterator]() {
      for (const item of items) yield rowOf(item);
    },
  };
}

function sheetRow(cells: ListCell[], name: string | undefined, convert: Cells['cell']): OutputCell[] {
  const first = name === undefined ? 0 : 1;
  const row = new Array<OutputCell>(first + cells.length);
  row[0] = name ?? null;
  for (let i = 0; i < cells.length; i++) row[first + i] = convert(cells[i]);
  return row;
}

/** One list after another. If they are `named`, each row begins with the name of its list. */
export function rowsOfLists(lists: List[], { cell }: Cells, named: boolean): Rows {
  return {
    length: sum(lists.map(({ size }) => size)),
    *[Symbol.iterator]() {
      for (const list of lists) {
        for (let place = 0; place < list.size; place++) {
          yield sheetRow(list.row(place), named ? list.name : undefined, cell);
        }
      }
    },
  };
}

export function firstRows(rows: Rows, most: number): Rows {
  if (rows.length <= most) return rows;
  return {
    length: most,
    *[Symbol.iterator]() {
      let left = most;
      for (const row of rows) {
        if (left-- === 0) return;
        yield row;
      }
    },
  };
}
