// Turns a proposed table into a layout, which records each column's role in the mapping.
import { listNames, optionName, quote } from '@shopcrew/primitives';
import {
  checkCsvRows,
  type Context,
  type Findings,
  headingKey,
  isUnplanned,
  type Kind,
  type Layout,
  type MappedTables,
  placeOfRow,
  type Plant,
  type Role,
  rolesOf,
  Table,
} from '@shopcrew/shop-tables';
import { keyOf } from '@shopcrew/spreadsheet';
import { proposeExtras } from './columns/extras.ts';
import { proposeForms } from './columns/forms.ts';
import { doubtLeftovers } from './columns/leftovers.ts';
import { proposeSkills } from './columns/skills.ts';
import { isHarmless } from './headings/extras.ts';
import { isRoster } from './sheets/evidence.ts';
import { withMergesFilled } from './sheets/headers.ts';
import type { ColumnDoubt, ProposedColumn, ProposedTable } from './sheets/proposed-table.ts';
import type { SheetFinder } from './sheets/sheets.ts';

/** A saved mapping has this rule, and names every column. One that a person wrote may name only a few. */
const NEW_HEADINGS = ['rules', 'newHeadings'];

function doubtIfNew({ role, heading, values, quoted, doubt }: ProposedColumn): ColumnDoubt | undefined {
  const cannotMatter =
    !values.saySomething ||
    role === 'marks' ||
    role === 'timeTo' ||
    ((role ?? 'ignore') === 'ignore' && !doubt && isHarmless(heading));
  if (cannotMatter) return doubt;
  return {
    level: 'ask',
    message: `The mapping has not met the heading ${quoted}. What does it hold?`,
    among: [...(doubt?.among ?? []), 'ignore'],
  };
}

function alertLostHeadings({ kind, source, header, decisions }: ProposedTable): void {
  const present = new Set(header.headings.map(({ name }) => headingKey(name)));
  const lost = Object.entries(source.entry?.columns ?? {}).filter(
    ([name, role]) =>
      !present.has(headingKey(name)) &&
      !['ignore', 'marks', 'timeTo', 'alias', '?'].includes(role) &&
      !isUnplanned(kind, role as Role),
  );
  if (lost.length === 0) return;
  decisions.alert('lostHeadings', {
    place: source.sheet.place,
    message: `The mapping expects ${listNames(lost.map(([name]) => quote(name)))}, which this table lacks.`,
    done: 'It was read without.',
    remedy: 'Export it again with all its columns, or take them out of the mapping.',
  });
}

/** Of two columns under one heading, the second would be left out unseen, unless it is a copy or has a role of its own. */
function refuseDoubles({ kind, header, columns }: ProposedTable, findings: Findings): void {
  const isRead = ({ role }: ProposedColumn): boolean =>
    role !== undefined && role !== 'ignore' && !isUnplanned(kind, role);
  for (const column of columns.filter((each) => isRead(each) && each.heading.text !== '')) {
    const { heading, values, origin, role } = column;
    const isLost = (other: ProposedColumn): boolean =>
      keyOf(other.heading.text) === keyOf(heading.text) &&
      !isRead(other) &&
      other.origin === undefined &&
      other.values.texts.some((text, at) => text !== values.texts[at]);
    if ((origin ?? 'profile') !== 'profile' || /unit$|alias|marks/i.test(role ?? '') || !columns.some(isLost)) continue;
    findings.problem(
      placeOfRow(header, header.row),
      `Two columns are headed ${quote(heading.text)}.`,
      `Rename or remove one, or say what the second holds, as in ${optionName('columns', { [`${heading.text} (2)`]: 'ignore' })}.`,
    );
  }
}

function commit(table: ProposedTable, findings: Findings): Layout {
  const { kind, header, decisions, columns, units, hasProfile, isRoster } = table;
  const choices = rolesOf(kind);
  const isComplete = decisions.said(NEW_HEADINGS) === 'ask';
  if (isComplete) alertLostHeadings(table);
  const roles = columns.map((column): Role | undefined => {
    const { role, origin, heading, values, place } = column;
    const path = ['columns', heading.name];
    const isSaid = origin !== undefined && origin !== 'profile';
    // A column that is blank today is decided when it holds something.
    if (!role && !values.saySomething && decisions.said(path) === undefined) return undefined;
    const doubt = isComplete && !origin ? doubtIfNew(column) : column.doubt;
    return decisions.decide({
      path,
      choices,
      guess: role ?? 'ignore',
      flag: isSaid ? role : undefined,
      doubt: doubt && { ...doubt, place },
    }) as Role;
  });
  refuseDoubles(table, findings);
  return { ...header, kind, roles, units, decisions, hasProfile, isRoster };
}

function tableOf<K extends Kind>(proposed: ProposedTable, context: Context): Table<K> {
  const layout = commit(proposed, context.findings);
  // A mark that is merged across several groups is for each of them.
  const sheet =
    layout.kind === 'skills'
      ? withMergesFilled(layout.sheet, (column) => layout.roles[column] === 'marks')
      : layout.sheet;
  const table = new Table<K>({ ...layout, sheet }, context);
  checkCsvRows(table);
  return table;
}

/** Reports a table that still lacks a column, now that no other is left to ask about. */
function checkNeeds(proposed: ProposedTable, hasAssignments: boolean, { findings }: Context): boolean {
  const missing = proposed.missing.filter((choices) => !(hasAssignments && choices.includes('group')));
  if (missing.length === 0) return true;
  const { sheet, row } = proposed.header;
  const wanted = missing.map((choices) => choices.slice(0, choices[0] === 'job' ? 1 : 2).join(' or ')).join('; ');
  const headings = listNames(
    proposed.columns.filter(({ heading }) => heading.text !== '').map(({ quoted }) => quoted),
    8,
  );
  findings.problem(
    row < 0 ? sheet.place : `${sheet.place}, row ${row + 1}`,
    `The ${proposed.kind} table lacks a column: ${wanted}.${headings && ` It has ${headings}.`}`,
    `Add it, or say which heading it is, as in ${optionName('columns', { HEADING: missing[0][0] })}.`,
  );
  return false;
}

/** Undefined if they lack something, which is then in the findings. */
export function decideTables(finder: SheetFinder, context: Context): MappedTables | undefined {
  const tables = finder.tables.filter(({ kind }) => kind !== 'skills').map((proposed) => tableOf(proposed, context));
  const hasAssignments = finder.of('assignments').length > 0;
  const areWhole = finder.tables.map((proposed) => checkNeeds(proposed, hasAssignments, context)).every(Boolean);
  if (!areWhole || finder.of('operations').length === 0) return undefined;
  const skillsFor = (plant: Plant): Table<'skills'>[] =>
    finder.of('skills').map((proposed, _, all) => {
      proposeExtras(proposed, plant.keys);
      proposed.isRoster = isRoster(proposed, all);
      if (!context.isLiteral && !proposed.isRoster) proposeSkills(proposed, plant, plant.keys);
      proposeForms(proposed, context.options);
      doubtLeftovers(proposed, { due: false, quantity: false });
      return tableOf(proposed, context);
    });
  return { tables, skillsFor, unread: finder.leftOver.map(({ sheet }) => sheet) };
}
