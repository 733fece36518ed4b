// The dispatch list of each person and each machine.
import type { Plan, Shop } from '@shopcrew/core-model';
import { timeOff, type TimeOff } from '@shopcrew/plan-analysis';
import type { TimeFormat } from '../time/time-format.ts';
import { type DispatchRow, peopleOn, rowsFor } from './dispatch.ts';
import { hasExtraColumns } from './extra-columns.ts';
import { type Column, lengthColumn, type List, listOf, textColumn, whenColumn } from './list.ts';
import { noteForMachine, noteForPerson } from './notes.ts';
import { overtimeNotesIn } from './overtime.ts';
import { placeOf, shiftCrews } from './shift-crews.ts';
import { endOf, startOf, stepColumns } from './step-columns.ts';
import { backAt, leavesAt, offWord } from './time-off-list.ts';

/** Leave and downtime stand among the work. */
type Entry = DispatchRow | TimeOff;

interface Owner {
  id: string;
  /** Whose time off is theirs: their worker group's, or the machine's own. */
  offAs: string;
  about: string;
}

function isOff(entry: Entry): entry is TimeOff {
  return 'lost' in entry;
}

function ofWork<T>(of: (row: DispatchRow) => T): (entry: Entry) => T | null {
  return (entry) => (isOff(entry) ? null : of(entry));
}

function sharedColumns(rows: DispatchRow[], other: Column<Entry>): Column<Entry>[] {
  return [
    whenColumn('Start', (entry) => (isOff(entry) ? leavesAt(entry) : startOf(entry))),
    whenColumn('End', (entry) => (isOff(entry) ? backAt(entry) : endOf(entry))),
    other,
    ...stepColumns<Entry>(rows, (entry) => (isOff(entry) ? undefined : entry)),
  ];
}

const WORK = lengthColumn(
  'Work',
  ofWork(({ length }) => length),
);

function taskWord(entry: Entry): string {
  if (isOff(entry)) return offWord(entry);
  return entry.kind === 'changeover' ? 'Changeover' : 'Run';
}

function personColumns(shop: Shop, rows: DispatchRow[], time: TimeFormat): Column<Entry>[] {
  const overtimeIn = overtimeNotesIn(shop, time);
  return [
    ...sharedColumns(
      rows,
      textColumn(
        'Machine',
        ofWork(({ machine }) => machine),
      ),
    ),
    ...(hasExtraColumns(shop) ? [textColumn('Task', taskWord)] : []),
    WORK,
    textColumn(
      'Note',
      ofWork((row) => noteForPerson(row, time, overtimeIn(row))),
    ),
  ];
}

function machineColumns(shop: Shop, rows: DispatchRow[], time: TimeFormat): Column<Entry>[] {
  const part = (title: string, of: (row: DispatchRow) => number): Column<Entry> =>
    lengthColumn(
      title,
      ofWork((row) => of(row) || null),
    );
  const parts = [
    part('Changeover', ({ kind, length }) => (kind === 'changeover' ? length : 0)),
    part('Attended', ({ kind, length, unattended }) => (kind === 'changeover' ? 0 : length - unattended)),
    part('Unattended', ({ unattended }) => unattended),
  ];
  return [
    ...sharedColumns(rows, textColumn('Person', ofWork(peopleOn))),
    ...(hasExtraColumns(shop) ? parts : [WORK]),
    textColumn('Note', (entry) => (isOff(entry) ? offWord(entry) : noteForMachine(entry, time))),
  ];
}

/** Shift by shift. */
function people(shop: Shop, plan: Plan): Owner[] {
  const order = new Map(plan.workers.map(({ id }, i) => [id, i]));
  return shiftCrews(shop, plan).flatMap(({ name, times, people: crew }) =>
    crew
      .toSorted((a, b) => (order.get(a.id) ?? 0) - (order.get(b.id) ?? 0))
      .map((member) => ({
        id: member.id,
        offAs: member.workerGroup,
        about: [placeOf(member), name, name && times].filter(Boolean).join(' · '),
      })),
  );
}

function machines({ machineGroups }: Shop): Owner[] {
  return machineGroups.flatMap((group) => group.machines.map((id) => ({ id, offAs: id, about: group.id })));
}

function byKey<T>(items: T[], keyOf: (item: T) => string | null): Map<string | null, T[]> {
  const lists = new Map<string | null, T[]>();
  for (const item of items) {
    const list = lists.get(keyOf(item));
    if (list) list.push(item);
    else lists.set(keyOf(item), [item]);
  }
  return lists;
}

/** One for each person or machine that has work. All have the same columns, which `head` gives even if there is none. */
export function ownLists(
  shop: Shop,
  plan: Plan,
  rows: DispatchRow[],
  time: TimeFormat,
  by: 'worker' | 'machine',
): Pick<List, 'head'> & { lists: List[] } {
  const isPerson = by === 'worker';
  const head = (isPerson ? personColumns : machineColumns)(shop, rows, time);
  const work = byKey(rowsFor(rows, by), (row) => row[by]);
  const off = byKey(timeOff(shop, plan), (stretch) => (stretch.isPerson === isPerson ? stretch.who : null));
  const begins = (entry: Entry): number => (isOff(entry) ? entry.from : entry.start);
  const lists = (isPerson ? people(shop, plan) : machines(shop))
    .filter(({ id }) => work.has(id))
    .map(({ id, offAs, about }) => {
      const own = work.get(id) ?? [];
      const away = off.get(offAs);
      const entries = away ? [...away, ...own].sort((a, b) => begins(a) - begins(b)) : own;
      return listOf<Entry>(id, about, head, entries);
    });
  return { head, lists };
}
