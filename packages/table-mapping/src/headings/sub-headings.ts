// The words that stand under or beside a heading to qualify it: a unit, or whose mark a column of a skills matrix is.
import { type Heading, unitNamed } from '@shopcrew/shop-tables';
import { keyOf } from '@shopcrew/spreadsheet';

/** `skill` is what a person can do today. */
export type MarkRole = 'skill' | 'target' | 'setter';

const ROLES: Record<MarkRole, string> = {
  skill: 'actual|act|current|cur|now|is|ist|actuel|real|operator|operate|operating|op|run|bediener|bedienen|level',
  target:
    'target|tgt|required|req|needed|plan|planned|goal|desired|gap|soll|ziel|cible|requis|objetivo|date|expiry|expires',
  setter: 'setter|set-?up|set up|set|setting|program|programmer|einrichter|einrichten|rüsten|régleur',
};
const PATTERNS = Object.entries(ROLES).map(([role, words]) => ({
  role: role as MarkRole,
  alone: new RegExp(`^(${words})\\.?$`, 'iu'),
  after: new RegExp(`^(.+?)[\\s:/_(–-]+(?:${words})\\.?\\)?$`, 'iu'),
  before: new RegExp(`^(?:${words})[\\s:/_–-]+(.+)$`, 'iu'),
}));
const OTHER_UNIT = /^(pcs?|pieces?|ea|stk|stück|kg|mm|%|€|\$|date|text|no\.?|#|-|[dmyhs]{1,4}([-/.: ][dmyhs]{1,4})+)$/i;

export function markRoleOf(text: string): MarkRole | undefined {
  return PATTERNS.find(({ alone }) => alone.test(text))?.role;
}

/** `Lathe (Target)` is the target for Lathe. */
export function splitMarkRole(text: string): { name: string; role: MarkRole } | undefined {
  for (const { role, after, before } of text.length < 100 ? PATTERNS : []) {
    const name = (after.exec(text) ?? before.exec(text))?.[1];
    if (name !== undefined) return { name, role };
  }
  return undefined;
}

export function withoutBrackets(text: string): string {
  return text.replace(/^[([](.*)[)\]]$/, '$1').trim();
}

/** `min`, `[h]`, `min/pc`, `in hours`, `pcs/h`. */
export function isTimeUnit(text: string): boolean {
  const parts = withoutBrackets(text)
    .replace(/^in /i, '')
    .split(/\s*\/\s*| per /i);
  return (
    parts.length <= 2 &&
    parts.some((part) => unitNamed(part.replace(/\.$/, '')) !== undefined || /^(mm|hh?):/.test(part))
  );
}

export function isOtherUnit(text: string): boolean {
  return OTHER_UNIT.test(withoutBrackets(text));
}

/** The key of the group or machine that heads a column of a skills matrix, as in `Lathe` or `Lathe (Actual)`. */
export function placeIn({ text }: Heading, places: ReadonlySet<string>): string | undefined {
  return [text, splitMarkRole(text)?.name, text.replace(/\s*\([^()]*\)$/, '')]
    .map((name) => keyOf(name ?? ''))
    .find((key) => places.has(key));
}
