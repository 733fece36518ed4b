// A list of the people and their shifts, beside the table that has their skills.
import { extraIn } from '../headings/extras.ts';
import type { Draft } from './draft.ts';

/** `skills` are the tables of skills that have been found. */
export function isRoster(draft: Draft, skills: Draft[]): boolean {
  const people = new Set(
    skills
      .filter((other) => other !== draft && other.with('marks', 'skill'))
      .flatMap((other) => [...other.keysIn('worker', 'alias')]),
  );
  const names = draft.with('worker')?.values;
  const shifts = draft.columns.filter(({ role, heading }) => (role ?? extraIn('skills', heading)) === 'shift');
  const isByDate = draft.columns.some(
    ({ heading, values }) => /^(date|day|week|from)/.test(heading.phrase) && values.filled > 0,
  );
  return (
    !draft.with('marks', 'skill') &&
    shifts.length === 1 &&
    !isByDate &&
    names?.areAllDifferent === true &&
    names.shareIn(people) >= 0.5
  );
}
