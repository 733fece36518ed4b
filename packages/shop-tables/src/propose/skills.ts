// Which columns of the skills name the person, and which hold marks for a machine group.
import { closestName, listNames, quote } from '@shopcrew/primitives';
import { keyOf, wordOf } from '@shopcrew/spreadsheet';
import { readHeading } from '../headings/heading.ts';
import { placeIn, splitMarkRole } from '../headings/sub-headings.ts';
import { isHarmless, extraIn } from '../headings/extras.ts';
import type { Plant } from '../kinds/plant.ts';
import { placeOfColumn } from '../table/layout.ts';
import type { Draft, DraftColumn } from './draft.ts';
import { isNumbering } from './machines.ts';

const IS_ID = /(id|no|nr|num|number|code)$/;
const SUMMARY = /total|sum|count|score|percent|average|avg|gap|coverage|versatil|flexib|skills|summe/;
const MOST_ASKED = 30;

function isWords({ values }: DraftColumn): boolean {
  return !values.areNumbers && !values.areDates && values.filled > 0 && !values.areSkillMarks;
}

/** People are known by their names. A number beside one tells two of a name apart. */
function chooseName(draft: Draft): void {
  const worker = draft.with('worker');
  const isId =
    worker &&
    (IS_ID.test(worker.heading.words.at(-1) ?? '') ||
      worker.values.areNumbers ||
      worker.values.filled === 0 ||
      (!worker.mayBe('worker') && worker.mayBe('alias')));
  const firstMarks = draft.with('marks')?.index ?? Infinity;
  const name =
    draft.free.find(
      (column) =>
        column.mayBe('worker') &&
        !IS_ID.test(column.heading.words.at(-1) ?? '') &&
        !/^(team|crew|workergroup)/.test(column.heading.words[0]) &&
        isWords(column),
    ) ??
    (worker && !worker.mayBe('worker')
      ? draft.free.find((column) => column.index < firstMarks && isWords(column) && column.values.areAllDifferent)
      : undefined);
  if (worker && isId && name) {
    draft.set(name, 'worker');
    draft.set(worker, 'alias');
  } else if (worker && isId && draft.with('firstName')) draft.set(worker, 'alias');
  // "Nombre" is the first name beside "Apellidos", and the whole name otherwise.
  const first = draft.free.find(({ heading }) => heading.words.includes('nombre'));
  if (first && draft.with('worker')) draft.set(first, 'firstName');
  const given = draft.with('firstName');
  const whole = draft.with('worker')?.values.texts;
  if (given && whole?.every((text, at) => text.includes(given.values.texts[at]))) draft.set(given, 'ignore');
  for (const column of draft.free.filter(
    (each) => each.mayBe('worker') && IS_ID.test(each.heading.words.at(-1) ?? ''),
  )) {
    draft.set(column, 'alias');
  }
}

function chooseCount(draft: Draft): void {
  const count = draft.with('count');
  if (!count || count.values.filled === 0) return;
  const marks = draft.all('marks');
  const marked = (at: number): number => marks.filter(({ values }) => !/^(0|-|)$/.test(values.texts[at])).length;
  const countsSkills =
    marks.length > 1 &&
    marks.every(({ index }) => index < count.index) &&
    count.values.numbers.every((number, at) => Number.isNaN(number) || number === marked(at));
  const numbering =
    isNumbering(count, draft.with('worker', 'firstName'), count.index) ??
    (count.heading.words.includes('number') && !count.values.areNumbers ? 'sure' : undefined);
  const among = ['count', 'ignore'];
  if (numbering === 'sure') draft.set(count, 'alias');
  else if (numbering) {
    const message = `The numbers under ${count.quoted} are all different, so they may name the people and not count them.`;
    draft.set(count, 'count', { level: 'warn', message, done: 'They were read as the sizes of teams.', among });
  } else if (countsSkills && count.values.amounts.some((number) => number > 1)) {
    const message = `${count.quoted} is the number of marks in each row.`;
    draft.set(count, 'ignore', { level: 'warn', message, done: 'It was not read as the size of a team.', among });
  }
}

/** A target is no skill. Nor is setting a machine up, where running it has a column of its own. */
function chooseMarks(draft: Draft, places: Set<string>): void {
  const roleOf = ({ heading }: DraftColumn): string | undefined =>
    places.has(keyOf(heading.text)) ? undefined : splitMarkRole(heading.text)?.role;
  const marks = draft.all('marks');
  for (const column of marks) {
    const place = placeIn(column.heading, places);
    const hasOther = marks.some(
      (other) =>
        other !== column &&
        placeIn(other.heading, places) === place &&
        roleOf(other) !== 'target' &&
        roleOf(other) !== 'setter',
    );
    if (roleOf(column) === 'target') draft.set(column, 'ignore');
    else if (roleOf(column) === 'setter' && hasOther) {
      draft.set(column, 'setter', {
        level: 'warn',
        message: `${column.quoted} says who may set the machine up, which Shopcrew does not plan apart from running it.`,
        done: 'It was left out, so whoever runs a machine also sets it up.',
        among: ['marks'],
      });
    }
  }
}

/** A heading that is close to the name of a group without a column is a slip, or another name for it. */
function findOtherNames(draft: Draft, plant: Plant, places: Set<string>): void {
  const marks = draft.all('marks');
  if (marks.length === 0 && draft.with('skill')) return;
  const covered = new Set(
    marks.flatMap(({ heading }) => {
      const key = placeIn(heading, places) ?? '';
      return plant.ownerOf(key)?.id ?? draft.decisions.said(['names', heading.text]) ?? [];
    }),
  );
  const uncovered = plant.groupIds.filter((id) => !covered.has(id));
  const isUnknown = covered.size === 0 || !marks.some(({ heading }) => placeIn(heading, places));
  const choices = { ...Object.fromEntries(plant.groupIds.map((id) => [id, ''])), ignore: 'no machine group' };
  const unplaced = marks.filter(({ heading }) => !placeIn(heading, places));
  const others = draft.columns.filter(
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
    if (!meant && !within && !isAsked && !draft.decisions.said(path)) continue;
    const remedy =
      meant === undefined ? `The groups are ${listNames(plant.groupIds, 8)}.` : `Did you mean ${quote(meant)}?`;
    const place = placeOfColumn(draft.header, column.index, draft.header.row);
    const message = `${quote(text)} is no machine group.`;
    const doubt =
      within && !meant
        ? ({ level: 'warn', place, message, done: `It was read as ${quote(within)}.`, among: ['ignore'] } as const)
        : ({ level: 'ask', place, message, remedy, among: [...uncovered, 'ignore'] } as const);
    const name = draft.decisions.decide<string>({ path, choices, guess: meant ?? within ?? 'ignore', doubt });
    draft.set(column, name === 'ignore' ? 'ignore' : 'marks');
  }
}

export function proposeSkills(draft: Draft, plant: Plant, places: Set<string>): void {
  draft.decisions.decide({
    path: ['rules', 'people'],
    choices: { rows: 'a row for each person', columns: 'a column for each person' },
    guess: draft.header.isTurned ? 'columns' : 'rows',
  });
  const skill = draft.with('skill');
  const isList = (column: DraftColumn): boolean =>
    [...column.values.distinct].some((list) => list.split(/\s*[,;|\n]\s*/).some((key) => places.has(key)));
  const lists = draft.free.filter(
    (column) => isList(column) && (column.mayBe('skill') || /^skills? ?\d/.test(column.heading.phrase)),
  );
  if (draft.with('marks')) {
    for (const column of draft.all('skill', 'level')) draft.set(column, 'ignore');
  } else if (skill && lists.length > 0 && !isList(skill)) {
    draft.set(skill, 'ignore');
    draft.set(lists[0], 'skill');
  }
  // "Skill 1", "Skill 2" and so on.
  for (const column of draft.with('marks') ? [] : lists.filter(({ heading }) => /\d$/.test(heading.phrase))) {
    draft.set(column, 'skill');
  }
  chooseName(draft);
  chooseMarks(draft, places);
  chooseCount(draft);
  findOtherNames(draft, plant, places);
}
