// Where an order's weight and its links to other orders stand. They are read once all the orders are known.
import { quote } from '@shopcrew/primitives';
import { keyOf } from '@shopcrew/spreadsheet';
import type { Table } from '../table/table.ts';
import type { Order } from './orders.ts';

/** Returns a function that takes a row's cells into its job. */
export function tiesReader(table: Table<'jobs'> | Table<'operations'>): (row: number, order: Order) => void {
  const weight = table.columns('weight').find(({ unit }) => unit !== undefined);
  const links = table.columns('after');
  return (row, order) => {
    for (const column of links) {
      const text = column.text(row);
      const isNew =
        text !== '' && !order.links?.some((link) => link.column === column && column.text(link.row) === text);
      if (isNew) order.links = [...(order.links ?? []), { column, row }];
    }
    if (!weight?.text(row)) return;
    order.urgency ??= { column: weight, row };
    const first = order.urgency.column.text(order.urgency.row);
    if (keyOf(first) === keyOf(weight.text(row))) return;
    table.assume(
      'stepWeights',
      { first: "the first is the job's" },
      {
        place: weight.place(row),
        message: `Job ${quote(order.id)} has ${quote(first)} elsewhere.`,
        done: "The first is the job's.",
        remedy: 'Give a job one weight or priority, on any of its rows.',
      },
    );
  };
}
