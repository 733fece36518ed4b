// Turns a draft into a layout, which records each column's role in the mapping.
import { listNames, optionName, quote } from '@shopcrew/primitives';
import { keyOf } from '@shopcrew/spreadsheet';
import { isHarmless } from '../headings/extras.ts';
import { headingKey } from '../mapping/choices.ts';
import { isUnplanned, type Role, rolesOf } from '../mapping/fields.ts';
import type { Findings } from '../table/findings.ts';
import { type Layout, placeOfRow } from '../table/layout.ts';
import type { ColumnDoubt, Draft, DraftColumn } from './draft.ts';

/** A saved mapping has this rule, and names every column. One that a person wrote may name only a few. */
const NEW_HEADINGS = ['rules', 'newHeadings'];

function doubtIfNew({ role, heading, values, quoted, doubt }: DraftColumn): ColumnDoubt | undefined {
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

function alertLostHeadings({ kind, source, header, decisions }: Draft): void {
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
function refuseDoubles({ kind, header, columns }: Draft, findings: Findings): void {
  const isRead = ({ role }: DraftColumn): boolean =>
    role !== undefined && role !== 'ignore' && !isUnplanned(kind, role);
  for (const column of columns.filter((each) => isRead(each) && each.heading.text !== '')) {
    const { heading, values, origin, role } = column;
    const isLost = (other: DraftColumn): boolean =>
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

export function commit(draft: Draft, findings: Findings): Layout {
  const { kind, header, decisions, columns, units, hasProfile } = draft;
  const choices = rolesOf(kind);
  const isComplete = decisions.said(NEW_HEADINGS) === 'ask';
  if (isComplete) alertLostHeadings(draft);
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
  refuseDoubles(draft, findings);
  return { ...header, kind, roles, units, decisions, hasProfile };
}
