// Tells the people in a skills table from its totals, its targets and its legend.
import { largest, listNames, quote, sum } from '@shopcrew/primitives';
import { anyOf, type Column, type Doubt, isTotalLabel, readHeading } from '@shopcrew/shop-tables';
import { markRoleOf } from '../headings/sub-headings.ts';
import { knowsMark } from './skill-marks.ts';

/** Words such as "Max" and "Key" are also names, so they count only in the company of others. */
const FOOTER = anyOf(
  'totals?, subtotal, sum, trained, qualified, competent, required, requirement, needed, target, minimum, maximum, average, avg',
  'coverage, cover, gap, shortfall, surplus, difference, count, headcount, percent, (no|number|min|max) (of|per|ops|operators)',
  'legend, ^key$, notes?, updated, revised, revision, approved, prepared, reviewed, signature, ^date',
  'summe, gesamt, anzahl, soll, ist, bedarf, differenz, legende, besoin, objectif, ecart, requis, requeridos?, objetivo, leyenda',
);

const ROWS = { ignore: 'no person', read: 'a person' };
const NUMBER_OR_BLANK = /^([-+]?[\d.,]+%?|)$/;
/** A footer is among the last so many rows. */
const LAST = { totals: 3, sums: 8 };

/** What one row looks like. */
interface Look {
  name: string;
  label: string;
  cells: string[];
}

function areNumbers({ cells }: Look): boolean {
  return cells.every((text) => NUMBER_OR_BLANK.test(text));
}

function isFooter(look: Look): boolean {
  const { name, label, cells } = look;
  return FOOTER.test(readHeading(name || label).phrase) && (areNumbers(look) || name === '' || !cells.some(knowsMark));
}

/** `x = trained`, or a mark with its meaning beside it. */
function isLegend({ name, cells }: Look): boolean {
  const words = cells.filter((text) => /\p{L}{3}/u.test(text));
  if (name !== '' && !/[\p{L}\p{N}]/u.test(name) && !cells.some(Boolean)) return true;
  if (/[=:]/.test(name) || cells.some((text) => text.includes('='))) return true;
  if (name === '' && words.some((text) => !knowsMark(text))) return true;
  return (
    name.length <= 2 && (name === '' || knowsMark(name)) && words.length === 1 && cells.filter(Boolean).length === 1
  );
}

/**
 * Whether a row has the sums, or the counts, of the marks above it. Among a few people with levels that may be chance,
 * unless a number is higher than any level.
 */
function sumsOf({ cells }: Look, above: Look[]): 'sure' | 'maybe' | undefined {
  const own = cells.map((text) => Number(text));
  const matches = (worth: (text: string) => number): boolean =>
    own.every((number, i) => number === sum(above.map((look) => worth(look.cells[i]))));
  if (above.length < 2 || !own.some((number) => number > 1)) return undefined;
  if (!matches((text) => Number(!/^(0|-|)$/.test(text))) && !matches((text) => Number(text) || 0)) return undefined;
  const highest = largest(above.map((look) => largest(look.cells.map((text) => Number(text) || 1))));
  if (largest(own) > highest) return above.length > 2 ? 'sure' : 'maybe';
  return above.length > 3 ? 'maybe' : undefined;
}

/** The rows that are people. `nameOf` may be blank. */
export function peopleRows({ table }: Column, nameOf: (row: number) => string): number[] {
  const marks = table.columns('marks');
  const { decisions, sheet } = table.layout;
  const { unused } = table;
  const isAmongLast = (row: number, rows: number): boolean => row >= (table.rows.at(-rows) ?? 0);
  const people = new Map<number, Look>();
  const skipped: string[] = [];
  /** After a row of sums or a legend's title, nobody is expected. */
  let isBelow = false;

  function isPerson(row: number, look: Look): boolean {
    const { name, label, cells } = look;
    const sums = name === '' || isAmongLast(row, LAST.sums) ? sumsOf(look, [...people.values()]) : undefined;
    const isSure = isFooter(look) || isLegend(look) || (name === '' && (sums !== undefined || !cells.some(Boolean)));
    const isSuspect = isBelow && (areNumbers(look) || !cells.some(knowsMark));
    const guess = isSure || isSuspect || sums === 'sure' ? 'ignore' : 'read';
    const doubt: Doubt = {
      place: table.place(row),
      message: `${quote(label)} ${sums ? 'has the sums of the rows above' : 'stands below the totals'}, so it may be no person.`,
      done: guess === 'read' ? 'It was read as one.' : 'It was left out.',
    };
    const isDecided = (isSure || isSuspect || sums) && (name !== '' || /\p{L}/u.test(label));
    const choice = isDecided
      ? decisions.decide({ path: ['rows', label], choices: ROWS, guess, doubt: isSure ? undefined : doubt })
      : guess;
    isBelow = choice === 'ignore' && people.size > 0 && (isBelow || isFooter(look) || sums !== undefined);
    return choice === 'read';
  }

  for (const row of table.rows) {
    const look = { name: nameOf(row), label: table.labelOf(row), cells: marks.map((column) => column.peek(row)) };
    // A person may have a row of targets, and a row of what they can do today.
    const roles = unused.map((column) => column.peek(row));
    if (isAmongLast(row, LAST.totals) && isTotalLabel(look.name) && table.skipsTotal(row)) continue;
    const isSurelyPerson =
      table.context.isLiteral || marks.length === 0 || roles.some((text) => /^(actual|current|ist)$/i.test(text));
    if (!isSurelyPerson && roles.some((text) => markRoleOf(text) === 'target')) continue;
    if (isSurelyPerson || isPerson(row, look)) people.set(row, look);
    else skipped.push(look.name || look.label);
  }
  if (skipped.length > 0) {
    table.findings.notes.add(
      `Left out the rows of ${sheet.name} that are no people: ${listNames(skipped.map(quote), 4)}.`,
    );
  }
  return [...people.keys()];
}
