// Gives each column of a table the role that its heading alone suggests. The values have their say afterwards.
import {
  addTo,
  type ExtraRole,
  type Field,
  fieldOf,
  type Heading,
  isRun,
  type Kind,
  KINDS,
  type Role,
  slotOf,
  TABLES,
  words,
} from '@shopcrew/shop-tables';
import { basisOf, fieldByPhrase, isActual, isExpected, unitFieldOf } from './phrases.ts';

/** A role that a heading may have. The least rank wins. */
export interface Candidate {
  field: Field;
  rank: number;
}

/** Where the ranks of each source begin. Within one, fields come in their order, and then a field's synonyms in theirs. */
export const RANK = { usual: 0, further: 1e6, phrase: 2e6, field: 1e3 };

/** The roles of a table, with those first that win a heading which fits several. */
const ORDERS = Object.fromEntries(
  KINDS.map((kind) => {
    const { precedence = '', fields, unplanned } = TABLES[kind];
    return [kind, [...new Set([...words(precedence), ...Object.keys({ ...fields, ...unplanned })])] as Role[]];
  }),
);

const indexes = new Map<Kind, Map<string, Candidate[]>>();

function synonymsOf(kind: Kind): Map<string, Candidate[]> {
  const index = indexes.get(kind) ?? new Map<string, Candidate[]>();
  for (const source of indexes.has(kind) ? [] : (['usual', 'further'] as const)) {
    ORDERS[kind].forEach((field, order) => {
      const list = fieldOf(kind, field)?.[source];
      (list ? words(list) : []).forEach((word, i) => {
        addTo(index, word.replace('(unit)', ''), {
          field: field as Field,
          rank: RANK[source] + RANK.field * order + i,
        });
      });
    });
  }
  indexes.set(kind, index);
  return index;
}

/** The role that some words of the heading suggest, whether or not the table has such a field. */
export function extraIn(kind: Kind, { phrase }: Heading): Role | undefined {
  if (/cost|price|actual/.test(phrase)) return undefined;
  const { unplanned } = TABLES[kind];
  return ORDERS[kind].find((role) => (fieldOf(kind, role)?.pattern ?? unplanned?.[role as ExtraRole])?.test(phrase));
}

/** Whether it is one of the usual headings of that field of the operations. */
export function isUsualFor(field: Field<'operations'>, heading: Heading): boolean {
  const isUsual = (each: Candidate): boolean => each.field === field && each.rank < RANK.further;
  return heading.words.some((word) => word !== '' && synonymsOf('operations').get(word)?.some(isUsual));
}

/** `Time (per piece)` is a run time, and `Duration (actual)` none at all, whatever stands before the brackets. */
function qualified({ field, rank }: Candidate, heading: Heading): Candidate[] {
  if (field !== 'duration' && field !== 'run' && field !== 'setup') return [{ field, rank }];
  if (isActual(heading)) return [];
  const basis = basisOf(heading);
  const isWhole = field === 'setup' || basis === undefined || (field === 'duration' && basis === 'runTotal');
  return [{ field: isWhole ? field : basis, rank }];
}

export function candidatesFor(kind: Kind, heading: Heading): Candidate[] {
  const whole = heading.words.flatMap((word) => synonymsOf(kind).get(word) ?? []);
  if (kind !== 'operations' && kind !== 'jobs') return whole;
  const field = fieldByPhrase(heading);
  // `Qty (completed)` is no quantity.
  const isPartOfQuantity = field === 'quantityDone' || field === 'quantityLeft';
  const named = whole
    .filter((each) => !isPartOfQuantity || each.field !== 'quantity')
    .flatMap((each) => qualified(each, heading));
  const isAboutUnit = !isRun(field) || basisOf(heading) === undefined ? unitFieldOf(heading) !== undefined : false;
  if (field === undefined || !fieldOf(kind, field) || isAboutUnit || (field !== 'group' && extraIn(kind, heading))) {
    return named;
  }
  const preference = Number(!isExpected(heading)) + Number(basisOf(heading) === undefined) / 2;
  return [...named, { field, rank: RANK.phrase + preference }];
}

/** `known` has the roles that are settled already. Each field is given to one column, the one that fits it best. */
export function matchRoles(kind: Kind, headings: Heading[], known: (Role | undefined)[]): (Role | undefined)[] {
  const roles = headings.map((_, i) => known[i]);
  const filled = new Set(roles.flatMap((role) => (role ? (slotOf(kind, role) ?? role) : [])));
  const offers = headings
    .flatMap((heading, column) =>
      roles[column] ? [] : candidatesFor(kind, heading).map((each) => ({ ...each, column })),
    )
    .sort((a, b) => a.rank - b.rank || a.column - b.column);
  let hasPlace = filled.has('machine') || filled.has('group');
  for (const { field, rank, column } of offers) {
    const slot = slotOf(kind, field) ?? field;
    const isPlace = kind === 'operations' && (field === 'machine' || field === 'group');
    if (roles[column] || filled.has(slot) || (isPlace && hasPlace && rank >= RANK.further)) continue;
    roles[column] = field;
    filled.add(slot);
    hasPlace ||= isPlace && rank < RANK.further;
  }
  return roles;
}

/** Whether any table knows the heading as a whole. */
export function isSynonym(heading: Heading): boolean {
  return KINDS.some((kind) => heading.words.some((word) => synonymsOf(kind).has(word)));
}
