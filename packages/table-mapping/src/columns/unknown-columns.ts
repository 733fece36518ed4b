// Asks about the columns of a table that lacks what it needs, each with the role that its values make likeliest.
import { listNames, quote } from '@shopcrew/primitives';
import { type Kind, type Role, TABLES, weekdaysIn } from '@shopcrew/shop-tables';
import { isHarmless } from '../headings/extras.ts';
import { extraIn, matchRoles } from '../headings/match.ts';
import { isActual, isLength } from '../headings/phrases.ts';
import type { Names } from '../sheets/evidence.ts';
import { isSameInJobs, type ProposedColumn, type ProposedTable, risesInJobs } from '../sheets/proposed-table.ts';
import { missingFrom } from '../sheets/source.ts';
import { knowsStatus } from '../words/statuses.ts';

/** Above 0 if the column could have the role, and the higher the likelier. */
type Fit = (column: ProposedColumn, table: ProposedTable, names: Names) => number;

const isText = ({ values }: ProposedColumn): boolean => !values.areLengths && !values.areDates;
const isAmong = (keys: Set<string>, { values }: ProposedColumn): number => values.shareIn(keys);
const dates: Fit = ({ values }) => Number(values.areDates);
const clocks: Fit = ({ values }) => Number(values.areClocks);
const status: Fit = ({ values }) => Number(values.distinct.size < 12 && [...values.distinct].every(knowsStatus));

/** A job's name repeats down the rows, and does not come back. */
const job: Fit = ({ values, heading }) => {
  const filled = values.texts.filter(Boolean);
  const blocks = filled.filter((text, i) => text !== filled[i - 1]).length;
  if (values.areDates || (values.areNumbers && !values.areWhole) || values.texts[0] === '' || isLength(heading)) {
    return 0;
  }
  const repeats = values.distinct.size < values.texts.length && values.distinct.size > 1;
  return values.distinct.size / blocks + Number(repeats);
};

/** In the order in which they are given out. */
const FITS: Record<Kind, [Role, Fit][]> = {
  operations: [
    ['job', job],
    [
      'step',
      ({ values }, table) =>
        Number(
          values.areWhole &&
            !values.areAllDifferent &&
            risesInJobs(values.numbers, table.byJob()) &&
            table.byJob().length < table.rows.length,
        ),
    ],
    ['due', dates],
    ['status', status],
    [
      'group',
      (column, table, { places }) =>
        isText(column) || isAmong(places, column) > 0.5
          ? 1 +
            4 * isAmong(places, column) +
            Number(!isSameInJobs(column, table.byJob())) +
            1 / (1 + column.values.distinct.size)
          : Number(column.values.areWhole) / 10 / (1 + column.values.distinct.size),
    ],
    [
      'duration',
      (column, table) =>
        column.values.areLengths && column.values.saySomething
          ? 1 +
            2 * Number(isLength(column.heading)) -
            Number(isActual(column.heading)) / 2 +
            Number(!isSameInJobs(column, table.byJob())) +
            column.index / 1e3
          : 0,
    ],
    ['quantity', (column, table) => Number(column.values.areWhole && isSameInJobs(column, table.byJob()))],
  ],
  jobs: [
    ['part', (column, _, { jobs, isRouting }) => (isRouting ? isAmong(jobs, column) : 0)],
    [
      'job',
      (column, _, { jobs }) => Number(column.values.areAllDifferent && !column.values.areDates) + isAmong(jobs, column),
    ],
    ['due', dates],
    ['status', status],
    ['quantity', ({ values }) => Number(values.areWhole)],
  ],
  machines: [
    ['group', (column, _, { places }) => isAmong(places, column) * (column.values.areAllDifferent ? 1 : 2)],
    [
      'machine',
      (column, table) =>
        Number(isText(column) && column.values.areAllDifferent && !table.with('group')?.values.areAllDifferent),
    ],
    ['count', ({ values }) => Number(values.areWhole && values.amounts.every((number) => number < 30))],
  ],
  assignments: [
    ['name', (column, _, { steps }) => isAmong(steps, column)],
    ['machine', (column) => Number(isText(column))],
  ],
  skills: [
    ['skill', (column, _, { places }) => isAmong(places, column)],
    ['worker', (column) => Number(isText(column) && !column.values.areYesOrNo)],
  ],
  calendar: [
    ['from', clocks],
    ['to', clocks],
    ['day', ({ values }) => Number(values.areDates || values.distinct.size >= 5 || values.texts.some(weekdaysIn))],
  ],
  holidays: [['date', dates]],
  away: [['from', dates]],
  changeovers: [
    ['from', (column) => Number(isText(column))],
    ['to', (column) => Number(isText(column))],
    ['duration', ({ values }) => Number(values.areLengths)],
  ],
  tools: [],
  settings: [],
};

function sample({ values }: ProposedColumn): string {
  return listNames([...new Set(values.texts.filter(Boolean))].map(quote), 3);
}

/** Whether the table lacks most of what it needs, but for what answers and a mapping have said. */
function isForeign({ kind, header, columns }: ProposedTable): boolean {
  const given = columns.map(({ role, origin }) => (origin === 'flag' || origin === 'profile' ? role : undefined));
  const lacking = missingFrom(kind, matchRoles(kind, header.headings, given)).length;
  return (
    lacking >= Math.min(2, missingFrom(kind, []).length) &&
    !columns.some(({ role }) => role === 'marks' || role === 'timeAt' || role === 'timeTo')
  );
}

/** Where most headings are unknown, none can be taken to be harmless, so all are asked about. */
export function askUnknownColumns(table: ProposedTable, names: Names, excused: Role[] = []): void {
  table.isForeign = isForeign(table);
  const lacking = table.missing.filter((choices) => !choices.some((role) => excused.includes(role)));
  if (lacking.length === 0 && !table.isForeign) return;
  const { fields } = TABLES[table.kind];
  const among = Object.keys(fields).filter(
    (role) => FITS[table.kind].some(([each]) => each === role) || /^(machine|setup|run|part)$/.test(role),
  );
  for (const [role, fit] of FITS[table.kind]) {
    const need = table.missing.find(
      (choices) => choices.includes(role) && !choices.some((each) => excused.includes(each)),
    );
    const isNeed = missingFrom(table.kind, []).some((choices) => choices.includes(role)) && table.kind === 'operations';
    if (!need && (!table.isForeign || isNeed || table.with(role))) continue;
    // A step's name may be the only word for where it is done.
    const spare = need
      ? table.all('name', 'worker').filter(({ origin }) => (origin ?? 'profile') === 'profile' && role === 'group')
      : [];
    const fits = [...table.free, ...spare].map((column) => ({
      column,
      score: fit(column, table, names) * (isHarmless(column.heading) || extraIn(table.kind, column.heading) ? 0.4 : 1),
    }));
    const best = fits
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score)
      .at(0)?.column;
    if (!best) continue;
    const lack = need ? `The ${table.kind} table lacks a column for ${fields[role].meaning}. ` : '';
    const message = `${lack}What does ${best.quoted} hold? It has ${sample(best)}.`;
    table.set(best, role, {
      level: 'ask',
      message,
      among: [...(table.isForeign ? among : (need ?? []).slice(0, 3)), 'ignore'],
    });
  }
  const unknown = table.isForeign
    ? table.free.filter(
        ({ heading, values }) =>
          (!isHarmless(heading) || (values.areWhole && /\b(no|nr|id)$/.test(heading.phrase))) &&
          !extraIn(table.kind, heading),
      )
    : [];
  for (const column of unknown.filter(({ values }) => values.saySomething)) {
    table.set(column, 'ignore', {
      level: 'ask',
      message: `What does ${column.quoted} hold? It has ${sample(column)}.`,
      among,
    });
  }
}
