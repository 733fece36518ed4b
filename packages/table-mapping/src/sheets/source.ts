// A sheet, with what the user and the ERP profiles say of it, and how well it fits each kind of table.
import { range } from '@shopcrew/primitives';
import {
  type Answers,
  Choices,
  Decisions,
  type Header,
  type Heading,
  headingKey,
  type Kind,
  type Role,
  rolesOf,
  RUNS,
  slotOf,
  type TableMapping,
} from '@shopcrew/shop-tables';
import { type Sheet, wordOf } from '@shopcrew/spreadsheet';
import { extraIn, isUsualFor, matchRoles } from '../headings/match.ts';
import { placeIn } from '../headings/sub-headings.ts';
import { withMatrixRoles } from './changeover-matrix.ts';
import type { ColumnOption } from './column-option.ts';
import { headersOf, turnedHeadersOf } from './headers.ts';

/** Each table needs a column from each of these lists. */
const NEEDS: Record<Kind, Role[][]> = {
  operations: [
    ['job', 'part'],
    ['machine', 'group', 'timeAt'],
    ['duration', 'run', 'setup', ...(Object.keys(RUNS) as Role[]), 'remaining', 'workLeft', 'timeAt'],
  ],
  jobs: [
    ['job', 'part'],
    ['due', 'release', 'quantity', 'status', 'part'],
  ],
  machines: [['machine', 'group']],
  assignments: [['name'], ['machine']],
  skills: [['worker', 'firstName']],
  calendar: [['from'], ['to']],
  holidays: [['date']],
  away: [['from', 'fromTime']],
  changeovers: [
    ['from', 'to', 'timeTo'],
    ['duration', 'timeTo'],
  ],
  tools: [['tool'], ['count']],
  settings: [['setting'], ['value']],
};

/** The long form that `convert` writes is no matrix, whatever the groups are called. */
export function isSkillList(headings: Heading[]): boolean {
  return ['Worker', 'Skill', 'Count'].every((text, i) => headings.at(i)?.text === text);
}

export function missingFrom(kind: Kind, roles: (Role | undefined)[]): Role[][] {
  return NEEDS[kind].filter((choices) => !choices.some((role) => roles.includes(role)));
}

/** Who settled a column's role, from the weakest to the strongest. */
const ORIGINS = ['profile', 'mapping', 'answer', 'flag'] as const;
export type Origin = (typeof ORIGINS)[number];

export interface Known {
  role: Role;
  origin: Origin;
}

/** A sheet taken as one kind of table. */
export interface Match {
  source: Source;
  kind: Kind;
  header: Header;
  known: (Known | undefined)[];
  roles: (Role | undefined)[];
  missing: Role[][];
  /** In a skills matrix: how many different machine groups or machines head its columns. */
  placeColumns: number;
  score: number;
}

/** Whether a header has groups beside columns that only a table of people has. */
function isNamedMatrix({ placeColumns, roles, header }: Match): boolean {
  const hasDetails =
    roles.includes('pinned') ||
    header.headings.some((heading) => ['except', 'home'].includes(extraIn('skills', heading) ?? ''));
  return placeColumns > 0 && roles.includes('worker') && hasDetails;
}

export class Source {
  readonly sheet: Sheet;
  readonly decisions: Decisions;
  readonly headers: Header[];
  /** The part of the user's mapping that is about this sheet. */
  entry: TableMapping | undefined;
  /** An ERP's, which has a name, or that of our own workbook. */
  profile: { name?: string; entry: TableMapping } | undefined;
  readonly #flags: ColumnOption;
  readonly #answers: Answers;
  #turned: Header[] | undefined;

  constructor(sheet: Sheet, label: string, answers: Answers, flags: ColumnOption) {
    this.sheet = sheet;
    this.decisions = new Decisions(label, answers);
    this.headers = headersOf(sheet);
    this.#flags = flags;
    this.#answers = answers;
  }

  get turnedHeaders(): Header[] {
    this.#turned ??= turnedHeadersOf(this.sheet);
    return this.#turned;
  }

  /** The row that is most like a header of this kind. `places` has the keys of the groups and machines. */
  bestMatch(kind: Kind, places: ReadonlySet<string> = new Set()): Match {
    const none: Header = { sheet: this.sheet, isTurned: false, row: -1, headings: [] };
    const bestOf = (headers: Header[]): Match => {
      let best = this.matchAt(kind, none, places);
      for (const header of headers) {
        // One group's name in a row is as likely a line of the long form as a matrix's header.
        if (kind === 'skills' && best.roles.includes('skill') && best.missing.length === 0) break;
        // Below a matrix's header, a row may name groups and machines too: where someone is pinned, or may not work.
        if (isNamedMatrix(best) || (kind === 'changeovers' && best.missing.length === 0)) break;
        const match = this.matchAt(kind, header, places);
        if (match.score > best.score) best = match;
      }
      return best;
    };
    const people = kind === 'skills' ? this.decisions.said(['rules', 'people']) : 'rows';
    const upright = bestOf(people === 'columns' ? [] : this.headers);
    const isLong = upright.missing.length === 0 && upright.roles.includes('skill');
    if (people === 'rows' || isLong || ((upright.placeColumns > 1 || isNamedMatrix(upright)) && people !== 'columns')) {
      return upright;
    }
    const turned = bestOf(this.turnedHeaders);
    return people === 'columns' || (turned.placeColumns > upright.placeColumns && turned.missing.length === 0)
      ? turned
      : upright;
  }

  matchAt(kind: Kind, header: Header, places: ReadonlySet<string>): Match {
    const { headings } = header;
    const known = this.#knownRoles(kind, headings);
    const settled = known.map((each) => each?.role);
    const placeKeys = headings.map((heading) =>
      kind === 'skills' && !isSkillList(headings) ? placeIn(heading, places) : undefined,
    );
    // In a skills matrix, a machine group may well be called "Level" or "Count".
    const roles = matchRoles(
      kind,
      headings,
      settled.map((role, i) => role ?? (i > 0 && placeKeys[i] ? 'marks' : undefined)),
    );
    const placeColumns = new Set(placeKeys.filter(Boolean)).size;
    if (placeColumns > 0 && !settled[0]) {
      // The corner of a skills matrix is often blank, or holds a title.
      const hasName = roles.includes('worker') || roles.includes('firstName');
      if (placeKeys[0]) roles[0] ??= 'marks';
      else if (!hasName && roles[0] !== 'count') roles[0] = 'worker';
    }
    if (kind === 'changeovers') withMatrixRoles(header, roles, settled);
    const missing = missingFrom(kind, roles);
    const fields = new Set(roles.filter((role) => role && role !== 'ignore' && role !== 'marks')).size;
    const score = fields + placeColumns + 2 * (NEEDS[kind].length - missing.length) + known.filter(Boolean).length;
    return { source: this, kind, header, known, roles, missing, placeColumns, score };
  }

  /** Of two columns that are given one role, the one with the stronger word keeps it, or else the first. */
  #knownRoles(kind: Kind, headings: Heading[]): (Known | undefined)[] {
    const allowed = new Map(Object.keys(rolesOf(kind)).map((role) => [wordOf(role), role]));
    const profile = new Choices(this.profile?.entry.is === kind ? { columns: this.profile.entry.columns } : {});
    // An ERP may call its orders "ID", but not where a column that it does not have names the job.

    const hasOtherJob = headings.some(
      (heading) => isUsualFor('job', heading) && !profile.get(['columns', heading.name]),
    );
    const known = headings.map((heading): Known | undefined => {
      const path = ['columns', heading.name];
      const said: Record<Origin, string | undefined> = {
        flag: this.#flags.roleOf(heading),
        answer: this.#answers.get(this.decisions.idOf(path)),
        mapping: this.decisions.said(path),
        profile:
          hasOtherJob && profile.get(path) === 'job' && !isUsualFor('job', heading) ? undefined : profile.get(path),
      };
      const roleOf = (origin: Origin): string | undefined => said[origin] && allowed.get(wordOf(said[origin]));
      const origin = ORIGINS.findLast(roleOf);
      return origin && { role: roleOf(origin) as Role, origin };
    });
    // A profile lists the headings for one role in the order in which it prefers them.
    const preferred = Object.keys(this.profile?.entry.columns ?? {}).map(headingKey);
    const strength = (i: number): number =>
      ORIGINS.indexOf(known[i]?.origin ?? 'profile') - (preferred.indexOf(headingKey(headings[i].name)) + 1) / 1000;
    const filled = new Set<string>();
    for (const i of range(known.length).sort((a, b) => strength(b) - strength(a))) {
      const each = known[i];
      const slot = each && slotOf(kind, each.role);
      if (!each || slot === undefined) continue;
      if (filled.has(slot)) each.role = 'ignore';
      filled.add(slot);
    }
    return known;
  }
}
