// How much each job's lateness counts. Priorities become weights by their order: the least urgent has 1, the next 2, and so on.
import { LIMITS } from '@shopcrew/core-model';
import { listNames, quote } from '@shopcrew/primitives';
import { amountReader, numberParser } from '../cells/numbers.ts';
import { PRIORITIES } from '../mapping/guesses.ts';
import type { Column } from '../table/table.ts';
import type { Order } from './orders.ts';

const RISING = Object.keys(PRIORITIES);

/** Returns a row's weight, or for a priority a number that rises with its urgency. */
function urgencyReader(column: Column): (row: number) => number | undefined {
  if (column.unit === 'weights') return amountReader(column, 'weight', LIMITS.weight, true);
  if (column.unit === 'words') {
    const levelOf = column.meanings(PRIORITIES, column.table.guesses.priority);
    return (row) => RISING.indexOf(levelOf(column.text(row), row));
  }
  const parse = numberParser(column);
  return (row) => {
    const number = parse(column.text(row).replace(/^p(rio)? ?/i, ''), row);
    if (number === undefined) column.reject(row, 'priority', 'Write a number, like the others in its column.');
    return number !== undefined && column.unit === 'lowFirst' ? -number : number;
  };
}

/** The weights of the open orders. None if they are all the same, unless the tables are literal. */
export function weightsOf(orders: Order[]): Map<Order, number> {
  const column = orders.find(({ urgency }) => urgency)?.urgency?.column;
  if (!column) return new Map();
  const { isLiteral } = column.table.context;
  const readers = new Map<Column, ReturnType<typeof urgencyReader>>();
  const given = orders.map(({ urgency }) => {
    if (!urgency || (urgency.column.unit === 'weights') !== (column.unit === 'weights')) return undefined;
    const read = readers.get(urgency.column) ?? urgencyReader(urgency.column);
    readers.set(urgency.column, read);
    return read(urgency.row);
  });
  const blank = { weights: 1, words: RISING.indexOf('normal') }[column.unit ?? ''] ?? -Infinity;
  const scale = [...new Set(given.map((value) => value ?? blank))].sort((a, b) => a - b);
  if (scale.length === 1 && !isLiteral) return new Map();
  const ranks = new Map(scale.map((value, i) => [value, column.unit === 'weights' ? value : i + 1]));
  const weights = new Map<Order, number>();
  const examples = new Map<number, string>();
  orders.forEach((order, i) => {
    const weight = ranks.get(given[i] ?? blank) ?? 1;
    if (isLiteral ? given[i] !== undefined : weight !== 1) weights.set(order, weight);
    if (order.urgency ?? !examples.has(weight)) {
      examples.set(weight, order.urgency?.column.text(order.urgency.row) ?? 'a blank');
    }
  });
  const listed = [...examples].sort(([a], [b]) => b - a).map(([weight, text]) => `${text} has the weight ${weight}`);
  const name = quote(column.heading.name);
  column.table.findings.notes.add(
    column.unit === 'weights'
      ? `${name} says how much each job's lateness counts: the higher, the more.`
      : `Under ${name}, from the most urgent down: ${listNames(listed, 4)}.`,
  );
  return weights;
}
