// The jobs table: a row for each order, or for each line of one.
import { LIMITS } from '@shopcrew/core-model';
import { quote } from '@shopcrew/primitives';
import { keyOf } from '@shopcrew/spreadsheet';
import { storedReader } from '../cells/fields.ts';
import { amountReader } from '../cells/numbers.ts';
import { statusReader } from '../cells/words.ts';
import type { Column, Table } from '../table/table.ts';
import { datesReader, type Dating } from './order-dates.ts';
import { isLive, type Order, type Orders } from './orders.ts';

/** An order of several parts is a job for each. Where there are only parts, the second order of one gets a number. */
function namer(table: Table<'jobs'>, key: Column, isByPart: boolean): (row: number) => string {
  const further = [
    ...table.columns('jobPart'),
    ...(isByPart && key.role === 'job' ? table.columns('part').slice(0, 1) : []),
  ];
  const rowsOf = new Map<string, number>();
  for (const row of isByPart || further.length > 0 ? table.rows : []) {
    rowsOf.set(keyOf(key.peek(row)), (rowsOf.get(keyOf(key.peek(row))) ?? 0) + 1);
  }
  const seen = new Map<string, number>();
  return (row) => {
    const name = key.text(row);
    if ((rowsOf.get(keyOf(name)) ?? 1) === 1) return name;
    const whole = [name, ...further.map((column) => column.text(row))].filter(Boolean).join(' ');
    const number = (seen.get(keyOf(whole)) ?? 0) + 1;
    seen.set(keyOf(whole), number);
    return number === 1 || key.role === 'job' ? whole : `${whole} (${number})`;
  };
}

/** `isByPart` says that the operations are a routing for each part. */
export function readJobs(table: Table<'jobs'>, orders: Orders, dating: Dating, isByPart: boolean): void {
  const parts = table.columns('part');
  const key = table.column('job') ?? parts.at(0);
  if (!key) return;
  const nameOf = namer(table, key, isByPart);
  const readStatus = statusReader(table.columns('status'), table.column('doneOn'));
  const readStored = storedReader(table, dating.hasShifts);
  const readTies = tiesReader(table);
  const readDates = datesReader(table, dating);
  const readQuantity = amountReader(table.column('quantity'), 'quantity', LIMITS.time, false);
  const readDone = amountReader(table.column('quantityDone'), 'quantity', LIMITS.time, false);
  const used = table.columns('due', 'release', 'quantity', 'quantityDone', 'status', 'part');
  const { unused } = table;
  for (const row of table.rows) {
    if (table.skipsTotal(row, key, table.column('due'))) continue;
    if (key.text(row) === '') {
      // An order's further rows, as for its materials, have nothing that is read here.
      if (used.some((column) => column.peek(row) !== '')) key.reject(row, 'job', 'Fill it in, or remove the row.');
      continue;
    }
    const order = orders.named(key, row, nameOf(row));
    if (order.row !== row || order.column !== key) {
      const differ = (columns: Column[]): boolean =>
        columns.some((column) => column.peek(row) !== column.peek(order.row));
      if (order.column === key && !differ(used) && differ([...unused, ...table.columns('after')])) {
        readTies(row, order);
        table.findings.notes.add(`An order that is repeated in ${table.layout.sheet.name} counts once.`);
      } else key.problem(row, `${quote(order.id)} is listed twice.`, 'Remove one of the rows.');
      continue;
    }
    order.status = readStatus(row);
    if (!isLive(order)) continue;
    readTies(row, order);
    readStored(row, order);
    readDates(row, order);
    order.quantity = readQuantity(row);
    order.quantityDone = readDone(row);
    order.parts = parts.map((column) => keyOf(column.text(row)));
  }
}

/** Returns a function that notes where a job's weight and its links stand. They are read once all the orders are known. */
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
