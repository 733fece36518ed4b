// The operations table: a row for each step of each job, or of each part's routing.
import { checkSize } from '@shopcrew/core-model';
import { count, listNames } from '@shopcrew/primitives';
import { statusReader } from '../cells/words.ts';
import { tiesReader } from '../jobs/jobs.ts';
import { datesReader, type Dating } from '../jobs/order-dates.ts';
import { isLive, type Order, type Orders } from '../jobs/orders.ts';
import { strongest } from '../mapping/guesses.ts';
import type { Findings } from '../table/findings.ts';
import type { Column, Table } from '../table/table.ts';
import type { Routes } from './step.ts';
import { type LeftOut, type Lookups, StepReader } from './step-reader.ts';
import { type RouteRows, rowsByRoute, rowsByRouting } from './step-rows.ts';

/** An order's rows, as one job or, where their further names differ, as several. */
function splitRows(order: Order, rows: RouteRows, further: Column[], orders: Orders): [Order, RouteRows][] {
  const differing = further.filter(
    (column) => new Set(rows.steps.map((row) => column.peek(row)).filter(Boolean)).size > 1,
  );
  if (differing.length === 0) return [[order, rows]];
  const parts = new Map<Order, RouteRows>();
  const steps = new Set(rows.steps);
  const ofOrder = rows.all.filter((row) => !steps.has(row));
  let name = '';
  for (const row of rows.steps) {
    name =
      differing
        .map((column) => column.peek(row))
        .filter(Boolean)
        .join(' ') || name;
    const part = orders.partOf(order, name);
    const own = parts.get(part) ?? { first: row, all: [...ofOrder], steps: [] };
    own.all.push(row);
    own.steps.push(row);
    parts.set(part, own);
  }
  return [...parts];
}

function rowsOfOrders(table: Table<'operations'>, orders: Orders, { plant }: Lookups): [Order, RouteRows][] {
  const job = table.column('job');
  if (job) {
    const further = table.columns('jobPart');
    return [...rowsByRoute(table, job, plant).values()].flatMap((rows) =>
      splitRows(orders.named(job, rows.first), rows, further, orders),
    );
  }
  const part = table.column('part');
  const routing = table.column('routing');
  const routes = routing ? rowsByRouting(table, routing, part) : part && rowsByRoute(table, part, plant);
  return [...orders.values()].flatMap((order): [Order, RouteRows][] => {
    const rows = order.parts?.map((key) => routes?.get(key)).find(Boolean);
    return rows ? [[order, rows]] : [];
  });
}

function noteLeftOut(routes: Routes, orders: Orders, leftOut: LeftOut, { notes }: Findings): void {
  const named = (wanted: (order: Order) => boolean): string =>
    listNames(
      [...orders.values()].filter(wanted).map(({ id }) => id),
      3,
    );
  const finished = named((order) => order.status === 'done' || (isLive(order) && routes.get(order)?.length === 0));
  if (leftOut.done > 0) {
    const isOnlyDone = leftOut.onHold + leftOut.cancelled === 0;
    notes.add(
      `Left out ${count(leftOut.done, 'step')} marked done${finished && isOnlyDone ? `, and with ${leftOut.done === 1 ? 'it' : 'them'} the finished ${finished}` : ''}.`,
    );
  }
  if (leftOut.cancelled > 0) notes.add(`Left out ${count(leftOut.cancelled, 'cancelled step')}.`);
  if (leftOut.onHold > 0) notes.add(`Left out ${count(leftOut.onHold, 'step')} on hold, or after one that is.`);
  if (finished && leftOut.onHold + leftOut.cancelled > 0) notes.add(`That leaves nothing to plan of ${finished}.`);
  for (const [status, words] of [
    ['cancelled', 'cancelled'],
    ['onHold', 'on hold'],
  ]) {
    const jobs = named((order) => order.status === status);
    if (jobs) notes.add(`Left out the jobs that are ${words}: ${jobs}.`);
  }
}

export function readOperations(
  tables: Table<'operations'>[],
  orders: Orders,
  lookups: Lookups,
  dating: Dating,
): Routes {
  const routes: Routes = new Map();
  const leftOut = { done: 0, cancelled: 0, onHold: 0 };
  const { findings } = tables[0];
  let total = 0;
  for (const table of tables) {
    const jobs = rowsOfOrders(table, orders, lookups);
    total += jobs.reduce((steps, [, rows]) => steps + rows.steps.length, 0);
    checkSize('operations', total, table.layout.sheet.place);
    const reader = new StepReader(
      table,
      jobs.map(([, rows]) => rows),
      lookups,
      leftOut,
    );
    const statuses = table.columns('orderStatus');
    const readStatus = statusReader(statuses);
    const readTies = tiesReader(table);
    const readDates = datesReader(table, dating);
    for (const [order, rows] of jobs) {
      for (const row of statuses.length > 0 ? rows.all : []) order.status = strongest(order.status, readStatus(row));
      if (order.status === 'done') leftOut.done += rows.steps.length;
      if (!isLive(order) || rows.steps.length === 0) continue;
      for (const row of rows.all) {
        readDates(row, order);
        readTies(row, order);
      }
      const earlier = routes.get(order);
      const held = leftOut.onHold;
      const steps = reader.stepsOf(order, rows);
      if (leftOut.onHold > held) order.isHeld = true;
      routes.set(
        order,
        earlier ? [...earlier, ...steps].sort((a, b) => (reader.hasStepNumbers ? a.rank - b.rank : 0)) : steps,
      );
    }
    if (!reader.hasStepNumbers) {
      findings.notes.add("There is no step column, so each job's steps are taken in the order of their rows.");
    }
  }
  let rounded = 0;
  for (const route of routes.values()) {
    route.forEach(({ operation, isRounded }, i) => {
      if (operation.step === String(i + 1)) delete operation.step;
      if (isRounded) rounded++;
    });
  }
  noteLeftOut(routes, orders, leftOut, findings);
  if (rounded > 0) findings.notes.add(`Rounded ${count(rounded, 'duration')} up to whole minutes.`);
  return routes;
}
