// A list of the people and their shifts, beside the table that has their skills.
import { listNames, quote } from '@shopcrew/primitives';
import { keyOf } from '@shopcrew/spreadsheet';
import type { Absences } from '../hours/absences.ts';
import type { Owners } from '../hours/owners.ts';
import type { Table } from '../table/table.ts';
import { detailsReader } from './team-details.ts';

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
