import { LIMITS, type WorkerGroup } from '@shopcrew/core-model';
import { listNames, quote, suggestName } from '@shopcrew/primitives';
import { keyOf } from '@shopcrew/spreadsheet';
import { readMark } from '../cells/marks.ts';
import { amountReader } from '../cells/numbers.ts';
import { availabilityReader } from '../cells/words.ts';
import type { Absences } from '../hours/absences.ts';
import type { Owners } from '../hours/owners.ts';
import type { Plant } from '../machines/plant.ts';
import type { Column, Table } from '../table/table.ts';
import { homeIn } from './homes.ts';
import type { Member } from './staff.ts';

/** Fills in a team's count, absence, leave, shift, pin and home from a row. */
export function detailsReader(
  table: Table<'skills'>,
  plant: Plant,
  absences: Absences,
): (row: number, member: Member) => void {
  const count = table.column('count');
  const absent = table.column('absent');
  const pinned = table.column('pinned');
  const home = table.column('home');
  const readCount = amountReader(count, 'number of people', LIMITS.workers, true);
  const readAbsent = amountReader(absent, 'absence', LIMITS.workers, true);
  const isAvailable = availabilityReader(table);
  const given = new Set<string>();
  const shifts = table.columns('shift');
  const awayIn = absences.columnsReader(table);
  return (row, member) => {
    const { team } = member;
    if (shifts.some((column) => column.peek(row) !== '')) member.shiftAt ??= { table, row };
    const set = <Key extends 'size' | 'absent' | 'pinnedTo' | 'home'>(
      column: Column | undefined,
      key: Key,
      value: WorkerGroup[Key] | undefined,
    ): void => {
      if (value === undefined || (value === 0 && key === 'absent')) return;
      if (given.has(`${key} ${team.id}`) && team[key] !== value) {
        column?.problem(
          row,
          `${quote(column.text(row))} is not what an earlier row says of ${quote(team.id)}.`,
          'Make them agree.',
        );
      }
      given.add(`${key} ${team.id}`);
      team[key] = value;
    };
    set(count, 'size', readCount(row));
    const away = table.guesses.namesAbsence(absent?.text(row) ?? '') || readMark(absent?.cell(row));
    if (away === undefined && !/^\d/.test(absent?.text(row) ?? '')) {
      absent?.reject(row, 'absence', 'Write yes, no, or how many of a team are away.');
    } else set(absent, 'absent', away === undefined ? readAbsent(row) : away || undefined);
    if (!isAvailable(row)) team.absent = true;
    const leave = awayIn(row, team.absent === true);
    if (leave) absences.give(team, leave);
    if (team.absent === true && absences.endsLater([team.id], leave)) delete team.absent;
    const pin = plant.ownerOf(pinned?.text(row) ?? '');
    if (!pin && readMark(pinned?.cell(row)) !== false) {
      pinned?.reject(row, 'machine group', () => suggestName(pinned.text(row), plant.groupIds));
    }
    set(pinned, 'pinnedTo', pin?.id);
    const group = home && homeIn(home, row, plant);
    set(home, 'home', group);
    if (home && group !== undefined) member.homeAt ??= { column: home, row };
  };
}

/** A list of the people and their shifts, beside the table that has their skills. */
export function readRoster(table: Table<'skills'>, { plant, staff }: Owners, absences: Absences): void {
  const worker = table.column('worker');
  const readDetails = detailsReader(table, plant, absences);
  const others: string[] = [];
  for (const row of table.rows) {
    const name = worker?.text(row) ?? '';
    const member = staff.byName.get(keyOf(name));
    if (member) readDetails(row, member);
    else if (name !== '') others.push(quote(name));
  }
  if (others.length === 0) return;
  table.findings.notes.add(
    `Left out those in ${table.layout.sheet.name} whom the skills do not list: ${listNames(others)}.`,
  );
}
