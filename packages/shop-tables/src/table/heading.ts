import { wordOf } from '@shopcrew/spreadsheet';
import { type UnitName, unitNamed } from '../cells/units.ts';

export interface Heading {
  /** As it is written. */
  text: string;
  /** What a mapping calls it: the text, with a number if it is the second of its kind; or else the column's letter. */
  name: string;
  /** To match whole: the heading; then without brackets; then without its unit too. */
  words: string[];
  /** To match in part: its words in lower case without accents, with `/` as "per", `%` as "percent" and `#` as "no". */
  phrase: string;
  unit: UnitName | undefined;
  /** It is a column of an order's child table, as `Work Orders/Status` or `Status (Operations)`. */
  isOfStep: boolean;
}

const STEPS =
  '(work ?orders?|workorder_ids|operations|work order operation|routing lines?|steps|joboper|job_operation)';
const STEP_PREFIX = new RegExp(`^${STEPS}\\s*[/._:](?=\\s*\\p{L}{3})(?!num|name$)`, 'iu');
const STEP_SUFFIX = new RegExp(`\\(${STEPS}\\)$`, 'i');
const BRACKETS = /\([^)]*\)|\[[^\]]*\]/g;
/** No heading is longer, and a cell that is would take long to examine. */
const LONGEST = 200;

function tokensOf(text: string): string[] {
  return text
    .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .filter(Boolean);
}

/** `Std time` is a standard time, where `Zeit Std` is in hours. */
function unitAmong(tokens: string[]): number {
  return tokens.findIndex(
    (token, i) => unitNamed(token) !== undefined && (i === tokens.length - 1 || !/^std$/i.test(token)),
  );
}

/** `Run time (h)`, `duration_min`, `Hours`. */
export function readHeading(text: string, name = text): Heading {
  const whole = text.slice(0, LONGEST).normalize('NFKC');
  const own = whole
    .replace(STEP_PREFIX, '')
    .replace(STEP_SUFFIX, '')
    .replace(/\/(display )?name$/i, '');
  const outside = own.replace(BRACKETS, ' ');
  const inside = tokensOf(own.match(BRACKETS)?.join(' ') ?? '');
  const tokens = tokensOf(outside);
  const unitAt = unitAmong(tokens);
  const unit = [inside[unitAmong(inside)], tokens[unitAt]].find(Boolean) ?? '';
  // `Hours left` is named after its unit.
  const bare = unitAt <= 0 ? tokens.slice(unitAt + 1) : tokens.slice(0, unitAt).filter((token) => !/^in$/i.test(token));
  const spelt = own
    .replaceAll('/', ' per ')
    .replaceAll('%', ' percent ')
    .replace(/#|\bn[°º]/gi, ' no ');
  return {
    text,
    name,
    words: [wordOf(whole), wordOf(outside), wordOf(bare.join(''))].filter(
      (word, i) => word !== '' || (i === 2 && unitAt === 0),
    ),
    phrase: tokensOf(spelt).map(wordOf).join(' '),
    unit: /\bmm?:ss\b/i.test(whole) && !/h:mm/i.test(whole) ? 'minutes' : unitNamed(unit),
    isOfStep: STEP_PREFIX.test(whole) || STEP_SUFFIX.test(whole),
  };
}
