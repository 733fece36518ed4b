// Checks a value against a schema, and words zod's findings for someone who is editing the file.
import { closestName, formatNumber, listNames, type ProblemList, quote } from '@shopcrew/primitives';
import type * as z from 'zod/mini';

type Path = readonly PropertyKey[];

/** Where the checked value sits in its document. */
export interface Position {
  root: unknown;
  path: Path;
  what: string;
}

export function field(value: unknown, key: PropertyKey): unknown {
  return typeof value === 'object' && value !== null ? (value as Record<PropertyKey, unknown>)[key] : undefined;
}

/** `jobs[3].operations[0].duration ("WO-17")`: the path, and the id of the item that it lies in. */
export function placeOf(root: unknown, path: Path): string {
  const text = path.map((key, i) => (typeof key === 'number' ? `[${key}]` : `${i > 0 ? '.' : ''}${String(key)}`));
  const owner = path.length > 1 ? field(path.slice(0, 2).reduce(field, root), 'id') : undefined;
  return `${text.join('') || 'top level'}${typeof owner === 'string' ? ` (${quote(owner)})` : ''}`;
}

function show(value: unknown): string {
  if (typeof value === 'string') return `the text ${quote(value)}`;
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

/** The keys of the object schema at `path`. */
function keysAt(schema: z.core.$ZodType, path: Path): string[] {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  if (def.type === 'optional') return keysAt(def.innerType, path);
  if (def.type === 'array') return keysAt(def.element, path.slice(1));
  if (def.type !== 'object') return [];
  return path.length === 0 ? Object.keys(def.shape) : keysAt(def.shape[String(path[0])], path.slice(1));
}

const KINDS: Partial<Record<string, string>> = {
  string: 'text in double quotes',
  number: 'a number without quotes',
  boolean: 'true or false',
  array: 'a list in [ ]',
};

function explain(issue: z.core.$ZodIssue, value: unknown, what: string): [message: string, suggestion: string] {
  const key = String(issue.path.at(-1) ?? what);
  if (value === undefined) return [`"${key}" is missing.`, 'Add it.'];
  switch (issue.code) {
    case 'invalid_type':
      if (issue.expected === 'int') {
        return [`${show(value)} is not a whole number.`, 'Round it, or use a smaller unit throughout.'];
      }
      return [`Found ${show(value)}.`, `Write ${KINDS[issue.expected] ?? 'an object in { }'} here.`];
    case 'too_small':
      if (typeof value !== 'number') {
        return [`"${key}" is empty.`, Array.isArray(value) ? 'List at least one.' : 'Give it a name.'];
      }
      return [`${value} is too small.`, `Use ${formatNumber(Number(issue.minimum))} or more.`];
    case 'too_big':
      return [`${show(value)} is too large.`, `The limit is ${formatNumber(Number(issue.maximum))}.`];
    case 'invalid_value':
      if (key === 'version') {
        return [`This release cannot read version ${show(value)}.`, 'Upgrade Shopcrew, or write 1.'];
      }
      return [`Found ${show(value)}.`, `Write ${issue.values.map((choice) => JSON.stringify(choice)).join(' or ')}.`];
    default:
      return [`Found ${show(value)}.`, `See the ${what} format in the docs.`];
  }
}

/** Adds a problem for each way in which `value` breaks `schema`. */
export function checkShape(schema: z.ZodMiniType, value: unknown, at: Position, problems: ProblemList): void {
  const issues = schema.safeParse(value).error?.issues ?? [];
  const placeAt = (path: Path): string => placeOf(at.root, [...at.path, ...path]);
  // A misspelt key is one problem, not an unknown key and a missing one.
  const explained = new Set<string>();
  for (const issue of issues) {
    if (issue.code !== 'unrecognized_keys') continue;
    const known = keysAt(schema, issue.path).filter((key) => key !== '$schema');
    for (const key of issue.keys) {
      const meant = closestName(key, known) ?? known.find((name) => key.toLowerCase().startsWith(name.toLowerCase()));
      if (meant !== undefined) explained.add(placeAt([...issue.path, meant]));
      const remedy = meant === undefined ? `The keys here are ${listNames(known, 12)}.` : `Did you mean "${meant}"?`;
      problems.add(placeAt(issue.path), `Unknown key ${quote(key)}.`, remedy);
    }
  }
  // A huge number fails the general range of whole numbers first, and then our own, which is the one to report.
  const last = new Map(
    issues.filter(({ code }) => code !== 'unrecognized_keys').map((issue) => [placeAt(issue.path), issue]),
  );
  for (const [place, issue] of last) {
    if (!explained.has(place)) problems.add(place, ...explain(issue, issue.path.reduce(field, value), at.what));
  }
}
