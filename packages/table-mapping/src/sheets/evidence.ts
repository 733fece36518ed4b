// How sure it is that a sheet is a table of some kind, by its name, its headings and the names that it shares with others.
import { dataRows, type Header, type Kind, readHeading, type Role } from '@shopcrew/shop-tables';
import { extraSheet } from '../headings/extras.ts';
import { extraIn, isUsualFor } from '../headings/match.ts';
import { ProposedTable } from './proposed-table.ts';
import { hintsAt, kindNamed } from './sheet-names.ts';
import type { Match } from './source.ts';
import { Values } from './values.ts';

/** What the tables that have been found so far name, as keys. */
export interface Names {
  places: Set<string>;
  /** Those of the places that the operations name. */
  used: Set<string>;
  jobs: Set<string>;
  steps: Set<string>;
  /** The operations are a routing for each part, and `jobs` has the parts. */
  isRouting: boolean;
  /** The operations have a column for shared tools, under our own heading. */
  hasTools: boolean;
}

/** From the surest down. Of the sheets that could be a table, only those of the surest class are. */
export const CLASSES = ['named', 'usual', 'bare', 'further'] as const;
export type Evidence = (typeof CLASSES)[number];

function hasUsual(table: ProposedTable, ...roles: Role[]): boolean {
  return table.all(...roles).some(({ isUsual }) => isUsual);
}

/** "Name" and "Type" could head anything, so they do not count here. */
function isClear(table: ProposedTable, role: 'job' | 'machine' | 'group'): boolean {
  return table.all(role).some(({ origin, heading }) => origin ?? isUsualFor(role, heading));
}

function shares(table: ProposedTable, keys: Set<string>, ...roles: Role[]): boolean {
  return table.all(...roles).some(({ values }) => values.shareIn(keys) > 0);
}

/** A staff list with machines in it is not the machines. */
function isStaffList({ source }: Match, table: ProposedTable): boolean {
  const skills = new ProposedTable(source.bestMatch('skills'));
  const worker = skills.with('worker');
  const isOwnName = worker?.heading.words.includes('name') && isClear(table, 'machine');
  return !!worker && !!skills.with('skill') && worker.index !== table.with('machine')?.index && !isOwnName;
}

/** Other tables have a row that names a machine too, but then no marks under it, or no people beside them. */
function isMatrix(table: ProposedTable, { jobs, places }: Names): boolean {
  const marks = table.all('marks');
  const people = table.with('worker', 'firstName');
  if (marks.length === 0 || !people) return false;
  const { name } = table.source.sheet;
  if (kindNamed(name) === 'skills' || (people.isUsual && !people.heading.words.includes('name'))) return true;
  // Numbers are found in any row, and are no people.
  if (!hintsAt('skills', name) && people.values.areNumbers) {
    return false;
  }
  const highest = table.header.isTurned && !hintsAt('skills', name) ? 5 : 100;
  const areMarks =
    marks.every(({ values }) => values.amounts.every((level) => level <= highest)) &&
    marks.some(({ values }) => values.filled > 0 && values.areSkillMarks);
  return areMarks && people.values.shareIn(jobs) < 0.5 && people.values.shareIn(places) < 0.5;
}

type Test = (table: ProposedTable, names: Names, match: Match) => boolean;

/** It shows more than the least that its kind needs, in the usual headings. */
const USUAL: Record<Kind, Test> = {
  operations: (table) =>
    hasUsual(table, 'job') && hasUsual(table, 'machine', 'group') && hasUsual(table, 'duration', 'run', 'setup'),
  jobs: (table) =>
    hasUsual(table, 'job') &&
    hasUsual(table, 'due', 'release', 'quantity') &&
    (isClear(table, 'job') || hasUsual(table, 'due')),
  machines: (table, _, match) =>
    table.all('machine', 'group', 'count').filter(({ isUsual }) => isUsual).length >= 2 &&
    (isClear(table, 'machine') || isClear(table, 'group')) &&
    (kindNamed(match.source.sheet.name) === 'machines' || !isStaffList(match, table)),
  assignments: () => false,
  skills: (table, names) => isMatrix(table, names) || (hasUsual(table, 'skill') && hasUsual(table, 'worker')),
  calendar: (table) => hasUsual(table, 'day') && hasUsual(table, 'from') && hasUsual(table, 'to'),
  holidays: () => false,
  away: (table, _, { source }) =>
    extraSheet(readHeading(source.sheet.name)) === 'away' &&
    table.all('from', 'fromTime').some(({ values }) => values.areDates || values.areLengths || values.filled === 0),
  changeovers: (table, _, { source }) =>
    extraSheet(readHeading(source.sheet.name)) === 'family' ||
    table.all('from', 'to', 'duration').filter(({ heading }) => /family|changeover/.test(heading.phrase)).length > 0,
  tools: (_, { hasTools }, { source }) => hasTools && readHeading(source.sheet.name).phrase === 'tools',
  settings: () => true,
};

/** Or in other headings, where its values bear them out. */
const FURTHER: Record<Kind, Test> = {
  operations: (table) => table.columns.some(({ role, values }) => role && role !== 'job' && values.areLengths),
  jobs: (table, { jobs, isRouting }) =>
    isRouting
      ? table.columns.some(({ values }) => values.shareIn(jobs) >= 0.5) &&
        table.all('job', 'due', 'quantity').length > 0
      : shares(table, jobs, 'job') && table.all('due', 'release', 'quantity', 'status').length > 0,
  machines: (table, { places }, match) =>
    (hintsAt('machines', match.source.sheet.name)
      ? table.columns.some(({ values }) => values.shareIn(places) > 0)
      : shares(table, places, 'machine', 'group') && table.all('machine', 'group', 'count').length >= 2) &&
    table.all('machine', 'group').some(({ values }) => values.areAllDifferent) &&
    !isStaffList(match, table),
  assignments: (table, { steps }) => shares(table, steps, 'name'),
  skills: (table, { places }) =>
    table
      .all('skill')
      .some(({ values }) =>
        [...values.distinct].some((list) => list.split(/\s*[,;|]\s*/).some((key) => places.has(key))),
      ),
  calendar: (table, _, { source }) =>
    table.all('from', 'to').every(({ values }) => values.areClocks) &&
    (hintsAt('calendar', source.sheet.name) || table.all('day', 'date', 'type', 'shift', 'weekday').length > 0),
  holidays: (table, _, { source }) =>
    hintsAt('holidays', source.sheet.name) || table.columns.some(({ heading }) => hintsAt('holidays', heading.text)),
  away: () => false,
  changeovers: () => false,
  tools: () => false,
  settings: () => false,
};

export function evidenceFor(match: Match, names: Names): Evidence | undefined {
  const { kind, source, missing } = match;
  const { name } = source.sheet;
  const named = source.profile?.entry.is ?? kindNamed(name);
  // A file called "jobs" that holds the operations is the operations.
  const isFree = named === undefined || (kind === 'operations' && named === 'jobs');
  if (missing.length > 0 || (named !== kind && !isFree)) return undefined;
  const mayBeExtra = ['operations', 'holidays', 'away', 'changeovers', 'tools'].includes(kind);
  if (isFree && !mayBeExtra && extraSheet(readHeading(name))) return undefined;
  const table = new ProposedTable(match);
  const isUsual = USUAL[kind](table, names, match);
  if (!isFree) return isUsual || table.hasProfile ? 'named' : 'bare';
  if (isUsual) return 'usual';
  return FURTHER[kind](table, names, match) ? 'further' : undefined;
}

/** Whether it lists people and their shifts, beside the `skills` that have been found. */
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

const SAMPLE = 1000;

/** Which of the `wanted` tables a sheet with unknown headings may be. */
export function kindByValues(header: Header, { places, jobs }: Names, wanted: Kind[]): Kind | undefined {
  const rows = dataRows(header, [], SAMPLE);
  const columns = header.headings.map((_, i) => new Values(rows.map((row) => header.sheet.rows[row]?.[i])));
  const covers = (keys: Set<string>, { distinct }: Values): boolean =>
    keys.size > 0 && [...distinct].filter((key) => keys.has(key)).length >= Math.min(keys.size, SAMPLE) / 2;
  // Small numbers are found in any column.
  const hasPlaces = columns.some((values) => covers(places, values) && (!values.areNumbers || values.areAllDifferent));
  const hasKey = columns.some((values) => values.areAllDifferent && values.filled === rows.length);
  const fits: Partial<Record<Kind, boolean>> = {
    machines: hasPlaces && hasKey,
    skills: hasPlaces && columns.length >= 2 && columns.some((values) => !values.areNumbers && !covers(places, values)),
    jobs:
      columns.some(
        (values) => (covers(jobs, values) && !values.areNumbers) || (covers(jobs, values) && values.areAllDifferent),
      ) &&
      hasKey &&
      columns.some((values) => (values.areDates || values.areNumbers) && !covers(jobs, values)),
    calendar: columns.filter((values) => values.areClocks).length >= 2 && columns.length <= 6,
  };
  return wanted.find((kind) => fits[kind]);
}
