// Sorts the rows of the operations by the job or the part that they belong to.
import { keyOf } from '@shopcrew/spreadsheet';
import type { Plant } from '../machines/plant.ts';
import type { Column, Table } from '../table/table.ts';
import { Outside } from './outside.ts';

export interface RouteRows {
  /** The row that first names it. */
  first: number;
  /** Its rows, among them any that speak only of the order. */
  all: number[];
  steps: number[];
}

/** The heading of a group of rows, as a grouped list exports it: `WH/MO/00011 (3)`. */
const GROUP_HEADING = /\S \(\d+\)$/;

function anyIn(columns: (Column | undefined)[], row: number): boolean {
  return columns.some((column) => column !== undefined && column.peek(row) !== '');
}

/** By the key of the job or part. A blank continues the one above. */
export function rowsByRoute(table: Table<'operations'>, key: Column, plant: Plant): Map<string, RouteRows> {
  const places = table.columns('machine', 'group');
  const times = [...table.columns('duration', 'setup', 'timeAt', 'workLeft'), table.run];
  const outside = new Outside(table);
  const step = table.column('step');
  const name = table.column('name');
  const routes = new Map<string, RouteRows>();
  const isKnownPlace = (row: number): boolean => places.some((column) => plant.ownerOf(column.peek(row)));
  let route: RouteRows | undefined;
  let above = '';
  table.rows.forEach((row, at) => {
    const hasPlace = anyIn(places, row);
    const isOdd = places.length === 0 ? !anyIn([step, name], row) : !hasPlace || !isKnownPlace(row);
    if (isOdd && (table.skipsTotal(row, ...places) || (!hasPlace && GROUP_HEADING.test(table.labelOf(row))))) return;
    const text = key.text(row);
    if (text !== '' && text !== above) {
      route = routes.get(keyOf(text)) ?? { first: row, all: [], steps: [] };
      routes.set(keyOf(text), route);
      above = text;
    }
    if (!route) {
      key.reject(row, 'job', 'Fill it in. Only below a job may it be blank.');
      return;
    }
    route.all.push(row);
    if (hasPlace || anyIn([step], row) || outside.has(row)) {
      route.steps.push(row);
      return;
    }
    // The order's own row stands above its steps, and may have their sum. Rows of its materials have no time.
    const next = table.rows.at(at + 1);
    const isParent =
      places.length > 0 && row === route.first && (!anyIn(times, row) || (next !== undefined && key.peek(next) === ''));
    if (!isParent && anyIn([...times, name], row)) route.steps.push(row);
  });
  return routes;
}

/** Where a step names the row of its routing, which in turn may name the part. The route is known by both. */
export function rowsByRouting(
  table: Table<'operations'>,
  routing: Column,
  part: Column | undefined,
): Map<string, RouteRows> {
  const name = table.column('name') ?? table.column('group');
  const routes = new Map<string, RouteRows>();
  const owners = new Set(table.rows.map((row) => keyOf(routing.peek(row))).filter(Boolean));
  for (const row of table.rows) {
    const own = keyOf(name?.peek(row) ?? '');
    const key = keyOf(routing.peek(row)) || own;
    const route = routes.get(key) ?? { first: row, all: [], steps: [] };
    routes.set(key, route);
    if (!owners.has(own)) route.steps.push(row);
    if (key === own && part?.peek(row)) routes.set(keyOf(part.peek(row)), route);
  }
  return routes;
}
