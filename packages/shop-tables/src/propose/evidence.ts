// How sure it is that a sheet is a table of some kind, by its name, its headings and the names that it shares with others.
import { readHeading } from '../headings/heading.ts';
import { SYNONYMS } from '../headings/synonyms.ts';
import { extraSheet } from '../headings/extras.ts';
import type { Kind, Role } from '../mapping/fields.ts';
import { Draft } from './draft.ts';
import { hintsAt, kindNamed } from './sheet-names.ts';
import type { Match } from './source.ts';

/** What the tables that have been found so far name, as keys. */
export interface Names {
  places: Set<string>;
  /** Those of the places that the operations name. */
  used: Set<string>;
  jobs: Set<string>;
  steps: Set<string>;
  /** The operations are a routing for each part, and `jobs` has the parts. */
  isRouting: boolean;
}

/** From the surest down. Of the sheets that could be a table, only those of the surest class are. */
export const CLASSES = ['named', 'usual', 'bare', 'further'] as const;
export type Evidence = (typeof CLASSES)[number];

function hasPlain(draft: Draft, ...roles: Role[]): boolean {
  return draft.all(...roles).some(({ isPlain }) => isPlain);
}

/** "Name" and "Type" could head anything, so they do not count here. */
function isClear(draft: Draft, role: 'job' | 'machine' | 'group'): boolean {
  return draft
    .all(role)
    .some(({ origin, heading }) => origin ?? heading.words.some((word) => SYNONYMS.operations[role].includes(word)));
}

function shares(draft: Draft, keys: Set<string>, ...roles: Role[]): boolean {
  return draft.all(...roles).some(({ values }) => values.shareIn(keys) > 0);
}

/** A staff list with machines in it is not the machines. */
function isStaffList({ source }: Match, draft: Draft): boolean {
  const skills = new Draft(source.bestMatch('skills'));
  const worker = skills.with('worker');
  const isOwnName = worker?.heading.words.includes('name') && isClear(draft, 'machine');
  return !!worker && !!skills.with('skill') && worker.index !== draft.with('machine')?.index && !isOwnName;
}

/** Other tables have a row that names a machine too, but then no marks under it, or no people beside them. */
function isMatrix(draft: Draft, { jobs, places }: Names): boolean {
  const marks = draft.all('marks');
  const people = draft.with('worker', 'firstName');
  if (marks.length === 0 || !people) return false;
  const { name } = draft.source.sheet;
  if (kindNamed(name) === 'skills' || (people.isPlain && !people.heading.words.includes('name'))) return true;
  // Numbers are found in any row, and are no people.
  if (!hintsAt('skills', name) && people.values.areNumbers) {
    return false;
  }
  const highest = draft.header.isTurned && !hintsAt('skills', name) ? 5 : 100;
  const areMarks =
    marks.every(({ values }) => values.amounts.every((level) => level <= highest)) &&
    marks.some(({ values }) => values.filled > 0 && values.areSkillMarks);
  return areMarks && people.values.shareIn(jobs) < 0.5 && people.values.shareIn(places) < 0.5;
}

type Test = (draft: Draft, names: Names, match: Match) => boolean;

/** It shows more than the least that its kind needs, in the usual headings. */
const USUAL: Record<Kind, Test> = {
  operations: (draft) =>
    hasPlain(draft, 'job') && hasPlain(draft, 'machine', 'group') && hasPlain(draft, 'duration', 'run', 'setup'),
  jobs: (draft) =>
    hasPlain(draft, 'job') &&
    hasPlain(draft, 'due', 'release', 'quantity') &&
    (isClear(draft, 'job') || hasPlain(draft, 'due')),
  machines: (draft, _, match) =>
    draft.all('machine', 'group', 'count').filter(({ isPlain }) => isPlain).length >= 2 &&
    (isClear(draft, 'machine') || isClear(draft, 'group')) &&
    (kindNamed(match.source.sheet.name) === 'machines' || !isStaffList(match, draft)),
  assignments: () => false,
  skills: (draft, names) => isMatrix(draft, names) || (hasPlain(draft, 'skill') && hasPlain(draft, 'worker')),
  calendar: (draft) => hasPlain(draft, 'day') && hasPlain(draft, 'from') && hasPlain(draft, 'to'),
  holidays: () => false,
  away: (draft, _, { source }) =>
    extraSheet(readHeading(source.sheet.name)) === 'away' &&
    draft.all('from', 'fromTime').some(({ values }) => values.areDates || values.areLengths || values.filled === 0),
  changeovers: (draft, _, { source }) =>
    extraSheet(readHeading(source.sheet.name)) === 'family' ||
    draft.all('from', 'to', 'duration').filter(({ heading }) => /family|changeover/.test(heading.phrase)).length > 0,
  settings: () => true,
};

/** Or in other headings, where its values bear them out. */
const FURTHER: Record<Kind, Test> = {
  operations: (draft) => draft.columns.some(({ role, values }) => role && role !== 'job' && values.areLengths),
  jobs: (draft, { jobs, isRouting }) =>
    isRouting
      ? draft.columns.some(({ values }) => values.shareIn(jobs) >= 0.5) &&
        draft.all('job', 'due', 'quantity').length > 0
      : shares(draft, jobs, 'job') && draft.all('due', 'release', 'quantity', 'status').length > 0,
  machines: (draft, { places }, match) =>
    (hintsAt('machines', match.source.sheet.name)
      ? draft.columns.some(({ values }) => values.shareIn(places) > 0)
      : shares(draft, places, 'machine', 'group') && draft.all('machine', 'group', 'count').length >= 2) &&
    draft.all('machine', 'group').some(({ values }) => values.areAllDifferent) &&
    !isStaffList(match, draft),
  assignments: (draft, { steps }) => shares(draft, steps, 'name'),
  skills: (draft, { places }) =>
    draft
      .all('skill')
      .some(({ values }) =>
        [...values.distinct].some((list) => list.split(/\s*[,;|]\s*/).some((key) => places.has(key))),
      ),
  calendar: (draft, _, { source }) =>
    draft.all('from', 'to').every(({ values }) => values.areClocks) &&
    (hintsAt('calendar', source.sheet.name) || draft.all('day', 'date', 'type', 'shift', 'weekday').length > 0),
  holidays: (draft, _, { source }) =>
    hintsAt('holidays', source.sheet.name) || draft.columns.some(({ heading }) => hintsAt('holidays', heading.text)),
  away: () => false,
  changeovers: () => false,
  settings: () => false,
};

export function evidenceFor(match: Match, names: Names): Evidence | undefined {
  const { kind, source, missing } = match;
  const { name } = source.sheet;
  const named = source.profile?.entry.is ?? kindNamed(name);
  // A file called "jobs" that holds the operations is the operations.
  const isFree = named === undefined || (kind === 'operations' && named === 'jobs');
  if (missing.length > 0 || (named !== kind && !isFree)) return undefined;
  const mayBeExtra = ['operations', 'holidays', 'away', 'changeovers'].includes(kind);
  if (isFree && !mayBeExtra && extraSheet(readHeading(name))) return undefined;
  const draft = new Draft(match);
  const isUsual = USUAL[kind](draft, names, match);
  if (!isFree) return isUsual || draft.hasProfile ? 'named' : 'bare';
  if (isUsual) return 'usual';
  return FURTHER[kind](draft, names, match) ? 'further' : undefined;
}
