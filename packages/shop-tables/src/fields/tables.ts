// The kinds of table, and the roles that their columns may have. The names are those of the mapping.
import type { OutputCell } from '@shopcrew/spreadsheet/write';
import { type ExtraRole, EXTRAS, type FieldSpec, type TableSpec } from './field.ts';
import { AWAY, CALENDAR, HOLIDAYS } from './hours.ts';
import { CHANGEOVERS, MACHINES, SKILLS, TOOLS } from './resources.ts';
import { ASSIGNMENTS, JOBS, OPERATIONS, type Run, RUNS } from './work.ts';

export const SETTINGS = {
  meaning: 'settings',
  sheet: 'Settings',
  fields: {
    setting: { meaning: 'the setting', usual: 'setting', written: [[1, 'Setting', 'always', ([name]) => name]] },
    value: { meaning: 'its value', usual: 'value', written: [[2, 'Value', 'always', ([, value]) => value]] },
  },
} satisfies TableSpec<OutputCell[]>;

const ALL = {
  operations: OPERATIONS,
  jobs: JOBS,
  machines: MACHINES,
  assignments: ASSIGNMENTS,
  skills: SKILLS,
  calendar: CALENDAR,
  holidays: HOLIDAYS,
  away: AWAY,
  changeovers: CHANGEOVERS,
  tools: TOOLS,
  settings: SETTINGS,
};

export type Kind = keyof typeof ALL;
export type Field<K extends Kind = Kind> = K extends Kind ? keyof (typeof ALL)[K]['fields'] : never;
/** All that a mapping can say of a column. */
export type Role<K extends Kind = Kind> = Field<K> | ExtraRole | 'ignore';

export const TABLES: Record<Kind, TableSpec> = ALL;
export const KINDS = Object.keys(ALL) as Kind[];

/** The meaning of each choice for a sheet. */
export const KIND_CHOICES = {
  ...Object.fromEntries(KINDS.map((kind) => [kind, ALL[kind].meaning])),
  ignore: 'not needed',
} as Record<Kind | 'ignore', string>;

export function fieldOf(kind: Kind, role: string | undefined): FieldSpec | undefined {
  return TABLES[kind].fields[role ?? ''];
}

export function isRun(role: Role | undefined): role is Run {
  return role !== undefined && role in RUNS;
}

/** Whether a column of that table may have the role, but is not read. */
export function isUnplanned(kind: Kind, role: Role | undefined): boolean {
  return role !== undefined && role in EXTRAS && !fieldOf(kind, role);
}

/** Two columns cannot share a slot. All forms of the run time have one. Undefined if the role may be repeated. */
export function slotOf(kind: Kind, role: Role): string | undefined {
  if (role === 'ignore' || role in EXTRAS || fieldOf(kind, role)?.repeats) return undefined;
  return isRun(role) ? 'run' : role;
}

/** The meaning of each choice for a column. */
export function rolesOf(kind: Kind): Record<string, string> {
  const roles: Record<string, string> = { ignore: 'not needed' };
  for (const [name, { meaning }] of Object.entries(TABLES[kind].fields)) roles[name] = meaning;
  for (const [name, what] of Object.entries(EXTRAS)) roles[name] ??= `${what} (not planned)`;
  return roles;
}
