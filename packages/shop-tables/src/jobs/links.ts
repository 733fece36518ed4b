// Which jobs must be complete before another starts: those that it depends on, and those whose parent it is.
import { closestName, count, listNames, quote } from '@shopcrew/primitives';
import { keyOf } from '@shopcrew/spreadsheet';
import { readMark } from '../cells/marks.ts';
import { addTo, didYouMean, listIn } from '../lists.ts';
import type { Routes } from '../steps/step.ts';
import type { Order, Orders, Spot } from './orders.ts';

/** By job: those that come before it, each with the cell that says so. */
export type Links = Map<Order, Map<Order, Spot>>;

const MOST_COMPARED = 10_000;

function warn({ column, row }: Spot, name: string, message: string, remedy: string): void {
  const done = 'Such links were left out.';
  column.table.alert(name, { place: column.place(row), message, done, remedy });
}

/** An export of open orders lacks those that are complete, so a name that is missing may be right. */
function warnOfMissing(spot: Spot, name: string, orders: Orders): void {
  const { column, row } = spot;
  const { decisions } = column.table.layout;
  if (decisions.madeAt(['rules', 'missingJobs'])) return;
  const meant = closestName(
    name,
    [...orders.values()].slice(0, MOST_COMPARED).map(({ id }) => id),
  );
  column.table.assume(
    'missingJobs',
    { done: 'a job that is not listed holds nothing up' },
    {
      place: column.place(row),
      message: `${quote(name)} is no job in these tables.`,
      done: column.unit === 'parents' ? 'Such links were left out.' : 'Such jobs were taken to be complete.',
      remedy: didYouMean(meant),
    },
  );
}

export function linksOf(orders: Orders, routes: Routes): Links {
  const links: Links = new Map();
  const parts = new Map<Order, Order[]>();
  for (const part of orders.values()) if (part.whole) addTo(parts, part.whole, part);
  const isOpen = (order: Order): boolean => (routes.get(order)?.length ?? 0) > 0;
  const link = (first: Order, then: Order, spot: Spot): void => {
    if (!isOpen(then)) return;
    const pair = `Job ${quote(then.id)} waits for ${quote(first.id)}`;
    if (first.status === 'onHold' || first.status === 'cancelled' || first.isHeld) {
      const state = first.status === 'cancelled' ? 'cancelled' : 'on hold';
      const message = `${pair}, which is ${state}. The plan does not wait for what it leaves out.`;
      const remedy = `Put ${quote(then.id)} on hold too, or remove the link.`;
      spot.column.table.alert('waitsForHeld', { place: spot.column.place(spot.row), message, remedy });
    }
    if (!isOpen(first)) return;
    if (routes.get(then)?.[0].operation.status === 'running') {
      warn(spot, 'runsEarly', `${pair}, but is running already.`, 'Mark it as waiting, if it cannot go on.');
    } else links.set(then, (links.get(then) ?? new Map<Order, Spot>()).set(first, spot));
  };
  for (const order of orders.values()) {
    for (const spot of order.isSplit ? [] : (order.links ?? [])) {
      const { column, row } = spot;
      const isParent = column.unit === 'parents';
      for (const name of listIn(column.text(row), (text) => orders.has(keyOf(text)))) {
        const other = orders.get(keyOf(name));
        if (!other && name !== '0' && readMark(name) !== false) warnOfMissing(spot, name, orders);
        // A job at the top is often its own parent.
        if (!other || (isParent && (other === order || other === order.whole))) continue;
        for (const each of parts.get(other) ?? [other]) link(isParent ? order : each, isParent ? each : order, spot);
      }
    }
  }
  noteLinks(links);
  return links;
}

function noteLinks(links: Links): void {
  for (const [then, firsts] of [...links].slice(0, 1)) {
    const [{ column }] = firsts.values();
    const names = listNames(
      [...firsts.keys()].map(({ id }) => id),
      3,
    );
    column.table.findings.notes.add(
      `By ${quote(column.heading.name)}, ${count(links.size, 'job waits', 'jobs wait')} for others: ${then.id} starts only when ${names} ${firsts.size === 1 ? 'is' : 'are'} complete.`,
    );
  }
}
