// A list of the people and their shifts, beside the table that has their skills.
import { extraIn } from '../headings/match.ts';
import type { ProposedTable } from './proposed-table.ts';

/** `skills` are the tables of skills that have been found. */
export function isRoster(table: ProposedTable, skills: ProposedTable[]): boolean {
  const people = new Set(
    skills
      .filter((other) => other !== table && other.with('marks', 'skill'))
      .flatMap((other) => [...other.keysIn('worker', 'alias')]),
  );
  const names = table.with('worker')?.values;
  const shifts = table.columns.filter(({ role, heading }) => (role ?? extraIn('skills', heading)) === 'shift');
  const isByDate = table.columns.some(
    ({ heading, values }) => /^(date|day|week|from)/.test(heading.phrase) && values.filled > 0,
  );
  return (
    !table.with('marks', 'skill') &&
    shifts.length === 1 &&
    !isByDate &&
    names?.areAllDifferent === true &&
    names.shareIn(people) >= 0.5
  );
}
