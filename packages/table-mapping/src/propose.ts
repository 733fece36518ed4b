// Proposes what each sheet is and what its columns hold. The operations come first, since the other tables are known by
// the names that they share with them.
import type { Context, Kind, Role } from '@shopcrew/shop-tables';
import { keyOf } from '@shopcrew/spreadsheet';
import { proposeAway } from './columns/away.ts';
import { proposeCalendar } from './columns/calendar.ts';
import { proposeDates, proposeSerials } from './columns/dates.ts';
import { findFamilies, proposeExtras } from './columns/extras.ts';
import { proposeForms } from './columns/forms.ts';
import { doubtLeftovers } from './columns/leftovers.ts';
import { proposeMachines } from './columns/machines.ts';
import { proposeQuantities } from './columns/quantities.ts';
import { linkRouting, proposeRoutes, proposeTimesAcross } from './columns/routes.ts';
import { proposeStatuses } from './columns/statuses.ts';
import { proposeTimes } from './columns/times.ts';
import { proposeUnitColumns, proposeUnits } from './columns/units.ts';
import { askUnknownColumns } from './columns/unknown-columns.ts';
import { extraIn } from './headings/match.ts';
import type { ProposedTable } from './sheets/proposed-table.ts';
import type { SheetFinder } from './sheets/sheets.ts';

function keysIn(tables: ProposedTable[], ...roles: Role[]): Set<string> {
  return new Set(tables.flatMap((table) => [...table.keysIn(...roles)]));
}

function addPlaces(places: Set<string>, tables: ProposedTable[]): Set<string> {
  for (const key of keysIn(tables, 'machine', 'group')) places.add(key);
  return places;
}

/** A column "Tools" and a sheet "Tools" are read only together. Either alone may list cutters, which nobody waits for. */
function findTools(finder: SheetFinder): void {
  const columns = finder
    .of('operations')
    .flatMap((table) =>
      table.columns
        .filter(({ role, heading }) => (role ?? extraIn('operations', heading)) === 'tools')
        .map((column) => ({ table, column })),
    );
  finder.names.hasTools = columns.length > 0;
  if (finder.take('tools').length === 0) return;
  for (const { table, column } of columns) if (!column.role) table.set(column, 'tools');
}

function findTables(finder: SheetFinder): void {
  const { names } = finder;
  const operations = finder.take('operations');
  addPlaces(names.places, operations);
  findTools(finder);
  const machines = finder.take('machines');
  const known = addPlaces(new Set(names.places), machines);
  const placeless = operations.filter((table) => !table.with('machine', 'group'));
  names.steps = keysIn(placeless, 'name', 'step');
  const assignments = names.steps.size > 0 ? finder.take('assignments') : [];
  for (const table of operations) {
    if (assignments.length === 0) proposeTimesAcross(table, known);
    askUnknownColumns(table, { ...names, places: known }, assignments.length > 0 ? ['group'] : []);
    proposeRoutes(table);
    for (const { heading } of table.all('timeAt')) names.places.add(keyOf(heading.text));
  }
  addPlaces(names.places, [...operations, ...assignments]);
  if (machines.length === 0) finder.take('machines');
  names.used = new Set(names.places);
  addPlaces(names.places, finder.of('machines'));
  names.jobs = keysIn(operations, 'job', 'part', 'routing');
  names.isRouting = operations.some((table) => !table.with('job'));
  const rest: Kind[] = ['skills', 'calendar', 'away', 'holidays', 'changeovers', 'settings', 'jobs'];
  for (const kind of rest) finder.take(kind);
  // An ERP's other lists name machines and jobs too, and its profile knows the ones that count.
  if (!operations.some(({ hasProfile }) => hasProfile)) {
    finder.takeByValues(operations.some(({ isForeign }) => isForeign));
  }
  for (const table of finder.tables.filter(({ kind }) => kind !== 'operations')) askUnknownColumns(table, names);
  finder.finish();
}

/** The quantity for each sampled row of the operations: its own, or its job's, or that of an order of its part. */
function quantitiesOf(table: ProposedTable, orders: ProposedTable[]): number[] | undefined {
  const own = table.with('quantity')?.values.numbers;
  const key = table.with('job', 'part');
  const byKey = new Map<string, number>();
  for (const list of orders) {
    const numbers = list.with('quantity')?.values.numbers;
    list.with(key?.role ?? 'job')?.values.texts.forEach((text, at) => numbers && byKey.set(keyOf(text), numbers[at]));
  }
  if (!own && byKey.size === 0) return undefined;
  const quantities: number[] = [];
  for (const rows of table.byJob()) {
    const common =
      rows.map((at) => own?.[at]).find(Boolean) ?? byKey.get(keyOf(key?.values.texts[rows[0]] ?? '')) ?? NaN;
    for (const at of rows) quantities[at] = own?.[at] || common;
  }
  return quantities;
}

/** Fills the finder's tables. The skills are proposed later, once the machines have been read. */
export function proposeTables(finder: SheetFinder, context: Context): void {
  const { options } = context;
  findTables(finder);
  const operations = finder.of('operations');
  const orders = finder.of('jobs');
  const plant = keysIn(finder.of('machines'), 'machine', 'group');
  for (const table of [...orders, ...operations, ...finder.of('machines')]) proposeExtras(table, plant);
  findFamilies([...orders, ...operations], finder.of('changeovers'));
  const people = keysIn(finder.of('skills'), 'worker', 'alias');
  const owners = new Set([...people, ...finder.names.places]);
  for (const table of [...finder.of('away'), ...finder.of('holidays')]) proposeAway(table, owners);
  for (const table of finder.of('machines')) proposeMachines(table, finder.names.used);
  for (const table of finder.of('calendar')) proposeCalendar(table, people);
  for (const table of operations) linkRouting(table, orders);
  proposeDates([...orders, ...operations]);
  for (const table of [...orders, ...operations]) {
    proposeStatuses(table);
    proposeSerials(table, context);
  }
  const ordersHaveQuantities = orders.some((list) => list.with('quantity'));
  const lacks = { due: ![...orders, ...operations].some((table) => table.with('due')), quantity: false };
  for (const table of operations) {
    proposeQuantities(table, ordersHaveQuantities);
    proposeUnitColumns(table);
    table.quantities = quantitiesOf(table, orders);
    table.usualUnit = options.unit ?? 'minutes';
    proposeTimes(table);
    proposeUnits(table, options);
    lacks.quantity ||= !table.quantities && table.run !== undefined && table.run.role !== 'runTotal';
  }
  for (const table of finder.tables.filter(({ kind }) => kind !== 'skills')) {
    proposeForms(table, options);
    doubtLeftovers(table, lacks);
  }
}
