// How a column's values are to be read, by their type. A mapping keeps that with the units.
import { listNames, optionName } from '@shopcrew/primitives';
import { anyOf, type TableOptions, type ValueType } from '@shopcrew/shop-tables';
import { isLength } from '../headings/phrases.ts';
import type { ColumnDoubt, ProposedColumn, ProposedTable } from '../sheets/proposed-table.ts';
import { timeColumns, UNIT_CHOICES } from './units.ts';

interface Form {
  choices: Record<string, string>;
  guess: string;
  doubt?: ColumnDoubt | false;
  flag?: string | undefined;
}
type Proposer = (column: ProposedColumn, table: ProposedTable, options: TableOptions) => Form | undefined;

const SHARES = { ...UNIT_CHOICES, percent: 'a share of the run', marks: 'yes or no' };
const OUTSIDE = { ...UNIT_CHOICES, marks: 'yes or no, or a vendor' };
const URGENCY = {
  weights: 'the numbers are the weights',
  lowFirst: 'the lowest number is the most urgent',
  highFirst: 'the highest number is the most urgent',
  words: 'words such as High and Low',
};
const LINKS = { before: 'the jobs named come before this one', parents: 'this job comes before the ones named' };
const ENDS = {
  from: 'the first day or moment away',
  until: 'the last day away, or the end',
  back: 'the first day back',
};
/** A greater number under "Weight" may well be in kilograms. */
const MOST_LIKELY_WEIGHT = 10;

function unitless({ quoted, values }: ProposedColumn, unit: string): ColumnDoubt {
  return {
    message: `${quoted} names no unit, and has ${listNames([...values.distinct], 3)}.`,
    done: `They were read as ${unit}.`,
    among: ['minutes', 'hours', 'days'],
  };
}

/** A time without a unit is in that of the durations, which is sure only where that is the minute. */
const time: Proposer = (column, table, options) => {
  const { heading, values, role } = column;
  const corner = role === 'timeTo' ? table.with('from', 'to')?.heading.unit : undefined;
  const stated = role === 'timeTo' ? corner : heading.unit;
  if (stated) return { choices: UNIT_CHOICES, guess: stated };
  const main = table.kind === 'operations' ? timeColumns(table).map(({ index }) => table.units.get(index)) : [];
  const guess = main.find((unit) => unit === 'hours') ?? 'minutes';
  const hasUnits = values.haveOwnUnit || table.with(role === 'wait' ? 'waitUnit' : 'moveUnit') !== undefined;
  const isOdd = guess === 'hours' || table.with('unit') !== undefined || !values.amounts.every(Number.isInteger);
  return { choices: UNIT_CHOICES, guess, flag: options.unit, doubt: isOdd && !hasUnits && unitless(column, guess) };
};

const share: Proposer = (column, table, options) => {
  const { heading, values, quoted } = column;
  const isPercent = /percent|pct|share/.test(heading.phrase) || values.texts.some((text) => text.endsWith('%'));
  if (isPercent) return { choices: SHARES, guess: 'percent' };
  if (isLength(heading) || values.haveOwnUnit || table.source.profile?.entry.units?.[heading.name] === 'minutes') {
    return { guess: 'minutes', ...time(column, table, options), choices: SHARES };
  }
  if (values.texts.every((text, at) => /^[01]?$/.test(text) || Number.isNaN(values.numbers[at]))) {
    return { choices: SHARES, guess: 'marks' };
  }
  // A workbook stores 25% as 0.25.
  const areShares = values.amounts.every((number) => number <= 1);
  if (!areShares && column.role === 'unattended') {
    return { guess: 'minutes', ...time(column, table, options), choices: SHARES };
  }
  const message = `${quoted} could hold percentages or times.`;
  const guess = values.amounts.every((number) => number <= 100) ? 'percent' : 'minutes';
  const done = `They were read as ${guess === 'percent' ? 'percentages' : guess}.`;
  const isSure = areShares && !timeColumns(table).some(({ index }) => table.units.get(index) === 'hours');
  return { choices: SHARES, guess, doubt: !isSure && { message, done, among: ['percent', 'minutes', 'hours'] } };
};

const outside: Proposer = (column) => {
  const { heading, values } = column;
  if (!isLength(heading) && !values.haveOwnUnit) return { choices: OUTSIDE, guess: 'marks' };
  const isSure = heading.unit !== undefined || values.haveOwnUnit;
  return { choices: OUTSIDE, guess: heading.unit ?? 'days', doubt: !isSure && unitless(column, 'days') };
};

const urgency: Proposer = ({ heading, values, quoted, origin }) => {
  const isWeight = /weight/.test(heading.phrase) || (origin === 'flag' && !/prio|rank/.test(heading.phrase));
  if (isWeight && values.areNumbers) {
    const message = `${quoted} could say how heavy the parts are.`;
    const mayBeMass =
      heading.phrase === 'weight' && !origin && values.amounts.some((each) => each > MOST_LIKELY_WEIGHT);
    const done = 'It was read as how much the lateness of each job counts.';
    const remedy = `If it is a mass, give ${optionName('columns', { [heading.name]: 'ignore' })}.`;
    return { choices: URGENCY, guess: 'weights', doubt: mayBeMass && { message, done, remedy, among: [] } };
  }
  // The direction is decided in a week in which it matters.
  if (values.distinct.size === 1 && values.filled === values.texts.length) return undefined;
  if (!values.texts.every((text) => /^(p(rio)? ?)?-?\d*([.,]\d+)?$/i.test(text))) {
    return { choices: URGENCY, guess: 'words' };
  }
  const isFlag = /urgent|rush/.test(heading.phrase);
  const isRising =
    isFlag ||
    /importance|urgency/.test(heading.phrase) ||
    (values.distinct.size === 2 && values.texts.every((text) => /^[01]?$/.test(text)));
  const guess = isRising ? 'highFirst' : 'lowFirst';
  const doubt: ColumnDoubt = {
    message: `Under ${quoted}, either the lowest or the highest number could be the most urgent.`,
    done: `The ${isRising ? 'highest' : 'lowest'} was taken to be.`,
    among: ['lowFirst', 'highFirst', 'weights'],
  };
  return { choices: URGENCY, guess, doubt: !isFlag && doubt };
};

const link: Proposer = ({ heading }) => ({
  choices: LINKS,
  guess: anyOf('parent, successors?, goes into, used in, assembly').test(heading.phrase) ? 'parents' : 'before',
});

const end: Proposer = ({ heading: { phrase } }) => {
  if (/back|^available from|verf von/.test(phrase)) return { choices: ENDS, guess: 'back' };
  return { choices: ENDS, guess: anyOf('to, until, end, bis').test(phrase) ? 'until' : 'from' };
};

const back: Proposer = ({ heading }) => ({
  choices: { until: ENDS.until, back: ENDS.back },
  guess: /back|return/.test(heading.phrase) ? 'back' : 'until',
});

const length: Proposer = (column) => {
  const { heading, values } = column;
  const doubt = { ...unitless(column, 'hours'), level: 'ask' } as const;
  return {
    choices: UNIT_CHOICES,
    guess: heading.unit ?? 'hours',
    doubt: !heading.unit && !values.haveOwnUnit && doubt,
  };
};

const FORMS: Partial<Record<ValueType, Proposer>> = {
  shopTime: time,
  wallTime: time,
  timeOrShare: share,
  markOrLead: outside,
  urgency,
  links: link,
  periodEnd: end,
  lastDay: back,
  length,
};

/** The units of the durations must have been proposed. */
export function proposeForms(table: ProposedTable, options: TableOptions): void {
  const firstOfMatrix = table.with('timeTo');
  for (const column of table.columns.filter(({ values }) => values.filled > 0)) {
    // A matrix has one unit, which is kept under the heading of its corner.
    const named = column.role === 'timeTo' ? (table.with('from', 'to') ?? firstOfMatrix ?? column) : column;
    const form = column.type && FORMS[column.type]?.(column, table, options);
    if (!form) continue;
    const doubt = form.doubt ? { ...form.doubt, place: column.place } : undefined;
    table.units.set(column.index, table.decisions.decide({ ...form, path: ['units', named.heading.name], doubt }));
  }
}
