// Which columns of the skills name the person, and which hold marks for a machine group.
import { closestName, listNames, quote } from '@shopcrew/primitives';
import { asChoices, didYouMean, placeOfColumn, type Plant, readHeading } from '@shopcrew/shop-tables';
import { keyOf, wordOf } from '@shopcrew/spreadsheet';
import { isHarmless } from '../headings/extras.ts';
import { extraIn } from '../headings/match.ts';
import { placeIn, splitMarkRole } from '../headings/sub-headings.ts';
import type { ProposedColumn, ProposedTable } from '../sheets/proposed-table.ts';
import { isNumbering } from './machines.ts';

const IS_ID = /(id|no|nr|num|number|code)$/;
const SUMMARY = /total|sum|count|score|percent|average|avg|gap|coverage|versatil|flexib|skills|summe/;
const MOST_ASKED = 30;

function isWords({ values }: ProposedColumn): boolean {
  return !values.areNumbers && !values.areDates && values.filled > 0 && !values.areSkillMarks;
}

/** People are known by their names. A number beside one tells two of a name apart. */
function chooseName(table: ProposedTable): void {
  const worker = table.with('worker');
  const isId =
    worker &&
    (IS_ID.test(worker.heading.words.at(-1) ?? '') ||
      worker.values.areNumbers ||
      worker.values.filled === 0 ||
      (!worker.mayBe('worker') && worker.mayBe('alias')));
  const firstMarks = table.with('marks')?.index ?? Infinity;
  const name =
    table.free.find(
      (column) =>
        column.mayBe('worker') &&
        !IS_ID.test(column.heading.words.at(-1) ?? '') &&
        !/^(team|crew|workergroup)/.test(column.heading.words[0]) &&
        isWords(column),
    ) ??
    (worker && !worker.mayBe('worker')
      ? table.free.find((column) => column.index < firstMarks && isWords(column) && column.values.areAllDifferent)
      : undefined);
  if (worker && isId && name) {
    table.set(name, 'worker');
    table.set(worker, 'alias');
  } else if (worker && isId && table.with('firstName')) table.set(worker, 'alias');
  // "Nombre" is the first name beside "Apellidos", and the whole name otherwise.
  const first = table.free.find(({ heading }) => heading.words.includes('nombre'));
  if (first && table.with('worker')) table.set(first, 'firstName');
  const given = table.with('firstName');
  const whole = table.with('worker')?.values.texts;
  if (given && whole?.every((text, at) => text.includes(given.values.texts[at]))) table.set(given, 'ignore');
  for (const column of table.free.filter(
    (each) => each.mayBe('worker') && IS_ID.test(each.heading.words.at(-1) ?? ''),
  )) {
    table.set(column, 'alias');
  }
}

function chooseCount(table: ProposedTable): void {
  const count = table.with('count');
  if (!count || count.values.filled === 0) return;
  const marks = table.all('marks');
  const marked = (at: number): number => marks.filter(({ values }) => !/^(0|-|)$/.test(values.texts[at])).length;
  const countsSkills =
    marks.length > 1 &&
    marks.every(({ index }) => index < count.index) &&
    count.values.numbers.every((number, at) => Number.isNaN(number) || number === marked(at));
  const numbering =
    isNumbering(count, table.with('worker', 'firstName'), count.index) ??
    (count.heading.words.includes('number') && !count.values.areNumbers ? 'sure' : undefined);
  const among = ['count', 'ignore'];
  if (numbering === 'sure') table.set(count, 'alias');
  else if (numbering) {
    const message = `The numbers under ${count.quoted} are all different, so they may name the people and not count them.`;
    table.set(count, 'count', { message, done: 'They were read as the sizes of teams.', among });
  } else if (countsSkills && count.values.amounts.some((number) => number > 1)) {
    const message = `${count.quoted} is the number of marks in each row.`;
    table.set(count, 'ignore', { message, done: 'It was not read as the size of a team.', among });
  }
}

/** A target is no skill. Nor is setting a machine up, where running it has a column of its own. */
function chooseMarks(table: ProposedTable, places: Set<string>): void {
  const roleOf = ({ heading }: ProposedColumn): string | undefined =>
    places.has(keyOf(heading.text)) ? undefined : splitMarkRole(heading.text)?.role;
  const marks = table.all('marks');
  for (const column of marks) {
    const place = placeIn(column.heading, places);
    const hasOther = marks.some(
      (other) =>
        other !== column &&
        placeIn(other.heading, places) === place &&
        roleOf(other) !== 'target' &&
        roleOf(other) !== 'setter',
    );
    if (roleOf(column) === 'target') table.set(column, 'ignore');
    else if (roleOf(column) === 'setter' && hasOther) {
      table.set(column, 'setter', {
        message: `${column.quoted} says who may set the machine up, which Shopcrew does not plan apart from running it.`,
        done: 'It was left out, so whoever runs a machine also sets it up.',
        among: ['marks'],
      });
    }
  }
}

/** A heading that is close to the name of a group without a column is a slip, or another name for it. */
function findOtherNames(table: ProposedTable, plant: Plant, places: Set<string>): void {
  const marks = table.all('marks');
  if (marks.length === 0 && table.with('skill')) return;
  const covered = new Set(
    marks.flatMap(({ heading }) => {
      const key = placeIn(heading, places) ?? '';
      return plant.ownerOf(key)?.id ?? table.decisions.said(['names', heading.text]) ?? [];
    }),
  );
  const uncovered = plant.groupIds.filter((id) => !covered.has(id));
  const isUnknown = covered.size === 0 || !marks.some(({ heading }) => placeIn(heading, places));
  const choices = { ...asChoices(plant.groupIds), ignore: 'no machine group' };
  const unplaced = marks.filter(({ heading }) => !placeIn(heading, places));
  const others = table.columns.filter(
    (column) =>
      !column.role &&
      column.heading.text !== '' &&
      column.values.areSkillMarks &&
      !extraIn('skills', column.heading) &&
      splitMarkRole(column.heading.text)?.role !== 'target',
  );
  for (const column of [...unplaced, ...others.slice(0, isUnknown ? MOST_ASKED : undefined)]) {
    const { text, phrase } = column.heading;
    const path = ['names', text];
    const meant = closestName(text, uncovered) ?? uncovered.find((id) => wordOf(id) === wordOf(text));
    const within = uncovered.find(
      (id) =>
        ` ${phrase} `.includes(` ${readHeading(id).phrase} `) || ` ${readHeading(id).phrase} `.includes(` ${phrase} `),
    );
    const isAsked = column.role === 'marks' || (isUnknown && !isHarmless(column.heading) && !SUMMARY.test(phrase));
    if (!meant && !within && !isAsked && !table.decisions.said(path)) continue;
    const remedy = didYouMean(meant) ?? `The groups are ${listNames(plant.groupIds, 8)}.`;
    const place = placeOfColumn(table.header, column.index, table.header.row);
    const message = `${quote(text)} is no machine group.`;
    const doubt =
      within && !meant
        ? ({ place, message, done: `It was read as ${quote(within)}.`, among: ['ignore'] } as const)
        : ({ level: 'ask', place, message, remedy, among: [...uncovered, 'ignore'] } as const);
    const name = table.decisions.decide<string>({ path, choices, guess: meant ?? within ?? 'ignore', doubt });
    table.set(column, name === 'ignore' ? 'ignore' : 'marks');
  }
}

export function proposeSkills(table: ProposedTable, plant: Plant, places: Set<string>): void {
  table.decisions.decide({
    path: ['rules', 'people'],
    choices: { rows: 'a row for each person', columns: 'a column for each person' },
    guess: table.header.isTurned ? 'columns' : 'rows',
  });
  const skill = table.with('skill');
  const isList = (column: ProposedColumn): boolean =>
    [...column.values.distinct].some((list) => list.split(/\s*[,;|\n]\s*/).some((key) => places.has(key)));
  const lists = table.free.filter(
    (column) => isList(column) && (column.mayBe('skill') || /^skills? ?\d/.test(column.heading.phrase)),
  );
  if (table.with('marks')) {
    for (const column of table.all('skill', 'level')) table.set(column, 'ignore');
  } else if (skill && lists.length > 0 && !isList(skill)) {
    table.set(skill, 'ignore');
    table.set(lists[0], 'skill');
  }
  // "Skill 1", "Skill 2" and so on.
  for (const column of table.with('marks') ? [] : lists.filter(({ heading }) => /\d$/.test(heading.phrase))) {
    table.set(column, 'skill');
  }
  chooseName(table);
  chooseMarks(table, places);
  chooseCount(table);
  findOtherNames(table, plant, places);
}
