// Proposes what each sheet is and what its columns hold. The operations come first, since the other tables are known by
// the names that they share with them.
import { keyOf } from '@shopcrew/spreadsheet';
import { unitOf } from '../cells/units.ts';
import type { Kind, Role } from '../mapping/fields.ts';
import type { Context } from '../table/table.ts';
import { proposeAway } from './away.ts';
import { proposeCalendar } from './calendar.ts';
import { proposeDates, proposeSerials } from './dates.ts';
import type { Draft } from './draft.ts';
import { findFamilies, proposeExtras } from './extras.ts';
import { proposeForms } from './forms.ts';
import { doubtLeftovers } from './leftovers.ts';
import { proposeMachines } from './machines.ts';
import { proposeQuantities, type Quantities } from './quantities.ts';
import { linkRouting, proposeRoutes, proposeTimesAcross } from './routes.ts';
import type { SheetFinder } from './sheets.ts';
import { proposeStatuses } from './statuses.ts';
import { proposeTimes } from './times.ts';
import { proposeUnitColumns, proposeUnits } from './units.ts';
import { askUnknownColumns } from './unknown-columns.ts';

function addKeys(keys: Set<string>, drafts: Draft[], ...roles: Role[]): void {
  for (const draft of drafts) for (const key of draft.keysIn(...roles)) keys.add(key);
}

function findTables(finder: SheetFinder): void {
  const { names } = finder;
  const operations = finder.take('operations');
  addKeys(names.places, operations, 'machine', 'group');
  const machines = finder.take('machines');
  const known = new Set(names.places);
  addKeys(known, machines, 'machine', 'group');
  addKeys(
    names.steps,
    operations.filter((draft) => !draft.with('machine', 'group')),
    'name',
    'step',
  );
  const assignments = names.steps.size > 0 ? finder.take('assignments') : [];
  for (const draft of operations) {
    if (assignments.length === 0) proposeTimesAcross(draft, known);
    askUnknownColumns(draft, { ...names, places: known }, assignments.length > 0 ? ['group'] : []);
    proposeRoutes(draft);
    for (const { heading } of draft.all('timeAt')) names.places.add(keyOf(heading.text));
  }
  addKeys(names.places, [...operations, ...assignments], 'machine', 'group');
  if (machines.length === 0) finder.take('machines');
  names.used = new Set(names.places);
  addKeys(names.places, finder.of('machines'), 'machine', 'group');
  addKeys(names.jobs, operations, 'job', 'part', 'routing');
  names.isRouting = operations.some((draft) => !draft.with('job'));
  const rest: Kind[] = ['skills', 'calendar', 'away', 'holidays', 'changeovers', 'settings', 'jobs'];
  for (const kind of rest) finder.take(kind);
  // An ERP's other lists name machines and jobs too, and its profile knows the ones that count.
  if (!operations.some(({ hasProfile }) => hasProfile)) {
    finder.takeByValues(operations.some(({ isForeign }) => isForeign));
  }
  for (const draft of finder.drafts.filter(({ kind }) => kind !== 'operations')) askUnknownColumns(draft, names);
  finder.finish();
}

/** The quantity for each sampled row of the operations: its own, or its job's, or that of an order of its part. */
function quantitiesOf(draft: Draft, orders: Draft[]): Quantities {
  const own = draft.with('quantity')?.values.numbers;
  const key = draft.with('job', 'part');
  const byKey = new Map<string, number>();
  for (const table of orders) {
    const numbers = table.with('quantity')?.values.numbers;
    table.with(key?.role ?? 'job')?.values.texts.forEach((text, at) => numbers && byKey.set(keyOf(text), numbers[at]));
  }
  if (!own && byKey.size === 0) return undefined;
  const quantities: number[] = [];
  for (const rows of draft.byJob()) {
    const common =
      rows.map((at) => own?.[at]).find(Boolean) ?? byKey.get(keyOf(key?.values.texts[rows[0]] ?? '')) ?? NaN;
    for (const at of rows) quantities[at] = own?.[at] || common;
  }
  return quantities;
}

/** Fills the finder's drafts. The skills are proposed later, once the machines have been read. */
export function proposeTables(finder: SheetFinder, { options, isOwn }: Context): void {
  findTables(finder);
  const operations = finder.of('operations');
  const orders = finder.of('jobs');
  const plant = new Set<string>();
  addKeys(plant, finder.of('machines'), 'machine', 'group');
  for (const draft of [...orders, ...operations, ...finder.of('machines')]) proposeExtras(draft, plant, isOwn);
  findFamilies([...orders, ...operations], finder.of('changeovers'));
  const people = new Set<string>();
  addKeys(people, finder.of('skills'), 'worker', 'alias');
  const owners = new Set([...people, ...finder.names.places]);
  for (const draft of [...finder.of('away'), ...finder.of('holidays')]) proposeAway(draft, owners);
  for (const draft of finder.of('machines')) proposeMachines(draft, finder.names.used);
  for (const draft of finder.of('calendar')) proposeCalendar(draft, people);
  for (const draft of operations) linkRouting(draft, orders);
  proposeDates([...orders, ...operations]);
  for (const draft of [...orders, ...operations]) {
    if (!isOwn) proposeStatuses(draft);
    proposeSerials(draft, options, isOwn);
  }
  const gaps = { due: ![...orders, ...operations].some((draft) => draft.with('due')), quantity: false };
  for (const draft of operations) {
    proposeQuantities(
      draft,
      orders.some((table) => table.with('quantity')),
    );
    proposeUnitColumns(draft);
    const quantities = quantitiesOf(draft, orders);
    proposeTimes(draft, quantities, unitOf(options.unit ?? 'minutes') ?? 1);
    proposeUnits(draft, options, isOwn);
    gaps.quantity ||= !quantities && draft.run !== undefined && draft.run.role !== 'runTotal';
  }
  for (const draft of finder.drafts.filter(({ kind }) => kind !== 'skills')) {
    proposeForms(draft, options, isOwn);
    doubtLeftovers(draft, gaps);
  }
}
