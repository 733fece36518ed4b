// Whose a row of the calendar or of the time away is. One that names a person or a machine is never applied to the whole shop.
import type { Machine, WorkerGroup } from '@shopcrew/core-model';
import { closestName, quote } from '@shopcrew/primitives';
import { keyOf } from '@shopcrew/spreadsheet';
import { addTo, asChoices, didYouMean, listIn } from '../lists.ts';
import type { Plant } from '../machines/plant.ts';
import type { Staff } from '../people/staff.ts';
import type { Column, Table } from '../table/table.ts';

const EVERYONE = /^(all|everyone|everybody|any|shop|plant|factory|whole shop|default|standard|alle|tous|todos|\*|-|)$/i;

const MOST_WARNED = 1;

/** A person, a team or a machine, as the shop file has it. */
export type Owner = WorkerGroup | Machine;

export interface Owners {
  plant: Plant;
  staff: Staff;
}

/** Hours that every machine has alike, or every person, are the shop's. */
function areEveryones(table: Table, owners: Map<string, number[]>, { plant, staff }: Owners): boolean {
  const times = table.columns(
    'day',
    'date',
    'until',
    'weekday',
    'from',
    'to',
    'breakFrom',
    'breakTo',
    'breakLength',
    'type',
  );
  const hoursIn = (rows: number[]): string =>
    rows
      .map((row) => times.map((column) => column.peek(row)).join())
      .sort()
      .join();
  if (new Set([...owners.values()].map(hoursIn)).size > 1) return false;
  const names = [...owners.keys()];
  const machines = new Set(names.flatMap((name) => plant.group(name)?.machines ?? plant.machine(name)?.id ?? []));
  const people = new Set(names.flatMap((name) => staff.byName.get(name) ?? []));
  const isOneCalendar =
    names.length === 1 && table.columns('who').every(({ heading }) => heading.phrase.includes('calendar'));
  return (
    isOneCalendar || machines.size === plant.machines.size || (people.size === staff.members.length && people.size > 0)
  );
}

function columnNaming(table: Table, row: number): Column | undefined {
  const isName = (text: string): boolean => (table.context.isLiteral ? text !== '' : !EVERYONE.test(text));
  // A department beside a person's name only says where they belong.
  const named = table.columns('who').filter((column) => isName(column.peek(row)));
  return named.find(({ heading }) => !/group|department|cent(er|re)|type/.test(heading.phrase)) ?? named.at(0);
}

/** Blank for the whole shop. */
export function ownerName(table: Table, row: number): string {
  return columnNaming(table, row)?.peek(row) ?? '';
}

export function everyOwner({ plant, staff }: Owners): Owner[] {
  return [...staff.members.map(({ team }) => team), ...[...plant.machines.values()].map(({ details }) => details)];
}

/** Whether the rows that name someone give everyone the same hours. */
export function areShopHours(table: Table<'calendar'>, known: Owners): boolean {
  const owners = new Map<string, number[]>();
  for (const row of table.rows) {
    const key = keyOf(ownerName(table, row));
    if (key !== '') addTo(owners, key, row);
  }
  return owners.size === 0 || (!table.context.isLiteral && areEveryones(table, owners, known));
}

/** A group stands for its machines. Undefined if the name is unknown. */
function ownersNamed(name: string, column: Column, { plant, staff }: Owners): Owner[] | undefined {
  const team = staff.byName.get(keyOf(name))?.team;
  const ids = plant.machine(name) ? [name] : plant.group(name)?.machines;
  const machines = ids?.flatMap((id) => plant.machine(id)?.details ?? []);
  if (team && !(machines && /machine|group|cent(er|re)|station/.test(column.heading.phrase))) return [team];
  return machines ?? (plant.downIn(name) === undefined ? undefined : []);
}

/** Undefined for the whole shop. A list may name many who are not planned, so only the first and the likely slips are warned of one by one. */
function otherOwner(name: string, column: Column, row: number, known: Owners, earlier: number): Owner[] | undefined {
  const { table } = column;
  const { decisions, kind } = table.layout;
  const path = ['names', name];
  const ids = [...everyOwner(known).map(({ id }) => id), ...known.plant.groupIds];
  const meant = closestName(name, ids);
  // "Name" in a list of holidays may have the holiday's as well as a person's.
  const isHoliday = kind === 'holidays' && meant === undefined && column.heading.words.includes('name');
  const done = isHoliday ? 'Such rows close the whole shop.' : 'Such rows were left out.';
  const doubt = { place: column.place(row), message: `${quote(name)} is none of the people and machines.`, done };
  if (earlier >= MOST_WARNED && meant === undefined && !isHoliday && decisions.said(path) === undefined) {
    const message = `${quote(name)} and maybe others are none of the people and machines either.`;
    table.assume('otherNames', { ignore: 'such rows are left out' }, { ...doubt, message });
    return [];
  }
  const choice = decisions.decide<string>({
    path,
    choices: { ...asChoices(ids), all: 'the whole shop', ignore: 'nobody who is planned' },
    guess: isHoliday ? 'all' : 'ignore',
    doubt: { ...doubt, remedy: didYouMean(meant), among: isHoliday ? ['ignore'] : meant === undefined ? [] : [meant] },
  });
  return choice === 'all' ? undefined : (ownersNamed(choice, column, known) ?? []);
}

/** Returns those whom a row names, or undefined if it is for the whole shop. */
export function ownersReader(table: Table, known: Owners): (row: number) => Owner[] | undefined {
  const unknown = new Map<string, Owner[] | undefined>();
  return (row) => {
    const first = columnNaming(table, row);
    if (!first) return undefined;
    const isKnown = (column: Column, name = column.peek(row)): boolean =>
      ownersNamed(name, column, known) !== undefined;
    // A number and a name may stand side by side.
    const column = isKnown(first)
      ? first
      : (table.columns('who').find((each) => known.staff.byName.has(keyOf(each.peek(row)))) ?? first);
    const listed = listIn(column.text(row), (name) => isKnown(column, name));
    const named = (listed.some((name) => isKnown(column, name)) ? listed : [column.text(row)]).map((name) => {
      if (isKnown(column, name)) return ownersNamed(name, column, known);
      if (!unknown.has(name)) unknown.set(name, otherOwner(name, column, row, known, unknown.size));
      return unknown.get(name);
    });
    return named.every((owners) => owners !== undefined) ? named.flat() : undefined;
  };
}
