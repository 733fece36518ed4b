import { formatNumber, printable, shorten } from '@shopcrew/primitives';
import { timeFormat } from '@shopcrew/report';
import type { Choice, FullReview, SheetReview } from '@shopcrew/table-mapping';
import { wrap } from './layout.ts';
import { table } from './table.ts';

const MARKS = { sure: '', warn: ' (!)', ask: ' (?)' };
const MOST_ROWS = 40;
/** These speak for themselves. Any other form of a column is explained below its table. */
const PLAIN_UNITS = /^(seconds|minutes|hours|days|weeks|mm:ss|dates|times)$/;

function chosen({ value, level }: Choice): string {
  return printable(value) + MARKS[level];
}

function sheetSummary({ place, is, columns, words }: SheetReview): string[] {
  const title = `${printable(place)}: ${is.value === 'ignore' ? 'not read' : `the ${is.value === 'away' ? 'time away' : is.value}`}${MARKS[is.level]}`;
  if (columns.length === 0) return [title];
  const rows = columns.map(({ heading, role, unit, values }) => [
    shorten(heading, 28),
    [
      role.value === 'ignore' && role.level === 'sure' ? '-' : chosen(role),
      unit && PLAIN_UNITS.test(unit.value) && `in ${chosen(unit)}`,
    ]
      .filter(Boolean)
      .join(' '),
    shorten([...new Set(values.filter(Boolean))].join(', '), 26),
  ]);
  const forms = columns.flatMap(({ heading, unit }) =>
    unit && !PLAIN_UNITS.test(unit.value)
      ? [wrap(`${shorten(heading, 28)}: ${chosen({ ...unit, value: unit.meanings[unit.value] || unit.value })}`)]
      : [],
  );
  const meanings = [...new Set(words.map(({ under }) => under))].map((heading) => {
    const own = words
      .filter(({ under }) => under === heading)
      .map(({ word, meaning }) => `${shorten(word, 30)} = ${chosen(meaning)}`);
    return wrap(`${printable(heading)}: ${own.join('; ')}`);
  });
  return [
    `${title}\n${table(['Heading', 'Read as', 'First values'], rows, { most: MOST_ROWS })}`,
    [...forms, ...meanings].join('\n'),
  ];
}

export function readingSummary({ sheets, steps, groups, notes, questions, doubts, shop }: FullReview): string[] {
  const time = timeFormat(shop ? { unit: shop.calendar ? 'minute' : shop.unit } : { unit: 'minute' });
  const worked = steps.map(({ place, job, step, where, working, duration, running, due }) => {
    const sum = working === `${formatNumber(duration)} min` ? working : `${working} = ${formatNumber(duration)} min`;
    const when = due === null ? '' : ` The job is due ${typeof due === 'string' ? due : `at ${formatNumber(due)}`}.`;
    const at = where === 'outside' ? where : `at ${where}`;
    return wrap(printable(`${job}, step ${step} (${place}): ${running ? 'running ' : ''}${at}, ${sum}.${when}`));
  });
  const totals = groups.map(({ machineGroup, machines, trained, operations, work }) => [
    shorten(machineGroup, 30),
    ...[machines, trained, operations].map(formatNumber),
    time.span(work),
  ]);
  return [
    ...sheets.flatMap(sheetSummary),
    doubts.length > 0 ? '(!) is warned of below, and (?) is asked.' : '',
    questions.length > 0 && steps.length > 0 ? 'With the likeliest answers, it would be as follows.' : '',
    worked.length > 0 ? `Some steps in full:\n${worked.join('\n')}` : '',
    totals.length > 0
      ? table(['Group', 'Machines', 'Trained', 'Steps', 'Work'], totals, {
          numeric: (column) => column > 0,
          most: MOST_ROWS,
        })
      : '',
    wrap(printable(notes.join(' '))),
  ];
}
