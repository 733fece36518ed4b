// The skills table: a row for each worker with a column for each machine group, or a row for each worker and skill.
import { checkSize } from '@shopcrew/core-model';
import { closestName, listNames, quote } from '@shopcrew/primitives';
import { keyOf, wordOf } from '@shopcrew/spreadsheet';
import { speedReader } from '../cells/numbers.ts';
import type { Absences } from '../hours/absences.ts';
import type { Owners } from '../hours/owners.ts';
import { asChoices, didYouMean } from '../lists.ts';
import type { Plant } from '../machines/plant.ts';
import type { Column, Table } from '../table/table.ts';
import { type Marking, SkillMarks } from './skill-marks.ts';
import type { Member } from './staff.ts';
import { detailsReader } from './team-details.ts';
import { exceptReader, train, type Training } from './trainings.ts';

/** Returns the groups and machines that a row says its person is trained on. */
type SkillsReader = (row: number) => Training[];

function matrixReader(table: Table<'skills'>, plant: Plant, marks: SkillMarks): SkillsReader {
  const { keys } = plant;
  const columns = table.columns('marks').map((column) => {
    const { decisions } = table.layout;
    const name = table.guesses.placeIn(column.heading, keys) ?? decisions.madeAt(['names', column.heading.text])?.value;
    return { name: name ?? '', skillIn: marks.reader(column) };
  });
  return (row) =>
    columns.flatMap(({ name, skillIn }) => {
      const skill = skillIn(row);
      return skill ? [{ name, ...skill }] : [];
    });
}

/** A name that is close to a group's is taken for a slip. Others are skills that no machine needs. */
function otherName(name: string, column: Column, row: number, plant: Plant): string | undefined {
  const { decisions } = column.table.layout;
  const path = ['names', name];
  const { groupIds } = plant;
  const meant = closestName(name, groupIds) ?? groupIds.find((id) => wordOf(id) === wordOf(name));
  if (meant === undefined && decisions.said(path) === undefined) return undefined;
  const choice = decisions.decide<string>({
    path,
    choices: { ...asChoices(groupIds), ignore: 'no machine group' },
    guess: meant ?? 'ignore',
    doubt: {
      level: 'ask',
      place: column.place(row),
      message: `${quote(name)} is no machine group.`,
      remedy: didYouMean(meant),
      among: ['ignore'],
    },
  });
  return choice === 'ignore' ? undefined : choice;
}

/** A cell may list several skills. */
function listReader(table: Table<'skills'>, plant: Plant, marks: SkillMarks, others: Set<string>): SkillsReader {
  const { keys } = plant;
  const level = table.column('level');
  const skillIn = level && marks.reader(level);
  const namesIn = (column: Column, row: number): string[] => {
    const text = column.text(row);
    const list = text
      .replace(/^[[{](.*)[\]}]$/, '$1')
      .replace(/["']\s*,\s*["']/g, ',')
      .replace(/^["']|["']$/g, '');
    const parts = keys.has(keyOf(text)) ? [text] : list.split(/\s*[,;|\n]\s*/).filter(Boolean);
    return parts.flatMap((part) => {
      const pieces = part.split(/\s*[/+&]\s*|\s+(?:and|und|et|y)\s+/);
      if (keys.has(keyOf(part))) return [part];
      if (pieces.some((piece) => keys.has(keyOf(piece)))) return pieces;
      const name = others.has(part) ? undefined : otherName(part, column, row, plant);
      if (name === undefined) others.add(part);
      return name ?? [];
    });
  };
  return (row) => {
    const names = table.columns('skill').flatMap((column) => namesIn(column, row));
    // The row itself is the mark, so a blank level does not take the skill away.
    const skill = level?.text(row) ? skillIn?.(row) : {};
    return skill ? names.map((name) => ({ name, ...skill })) : [];
  };
}

/** Two people of one name are told apart by their numbers. */
function nameReader(table: Table<'skills'>): (row: number) => string {
  const parts = [table.column('firstName'), table.column('worker')];
  const alias = table.column('alias');
  const nameOf = (row: number): string =>
    parts
      .map((column) => column?.text(row))
      .filter(Boolean)
      .join(' ');
  const numbers = new Map<string, Set<string>>();
  for (const row of table.rows.filter((each) => alias?.peek(each))) {
    const key = keyOf(nameOf(row));
    numbers.set(key, (numbers.get(key) ?? new Set<string>()).add(alias?.peek(row) ?? ''));
  }
  const isRowNumber = !table.column('marks') && table.rows.every((row, i) => alias?.peek(row) === String(i + 1));
  return (row) => {
    const name = nameOf(row);
    const isShared = name !== '' && !isRowNumber && (numbers.get(keyOf(name))?.size ?? 0) > 1;
    return isShared ? `${name} (${alias?.peek(row) ?? ''})` : name;
  };
}

export function readSkills(table: Table<'skills'>, owners: Owners, marking: Marking, absences: Absences): void {
  const { plant, staff } = owners;
  const worker = table.column('worker') ?? table.column('firstName');
  const columns = table.columns('marks');
  if (!worker) return;
  if (columns.length === 0 && !table.column('skill')) {
    table.findings.problem(
      table.place(table.layout.row),
      'No heading is a machine group.',
      `Head a column with each of ${listNames(plant.groupIds)}.`,
    );
    return;
  }
  const nameOf = nameReader(table);
  const rows = table.guesses.people(worker, nameOf);
  const marks = new SkillMarks(table, [...columns, ...table.columns('level')], rows, marking);
  const others = new Set<string>();
  const readSkills = columns.length > 0 ? matrixReader(table, plant, marks) : listReader(table, plant, marks, others);
  const readDetails = detailsReader(table, plant, absences);
  const readSpeed = speedReader(table.columns('efficiency'));
  const exceptIn = exceptReader(table, plant);
  const members = new Set<Member>();
  const isPerson = new Set(rows);
  let above = '';
  let nameless = '';
  for (const row of table.rows) {
    // A person's name may stand on the row of their targets, above that of their skills.
    if (!isPerson.has(row)) nameless = nameOf(row);
    if (!isPerson.has(row)) continue;
    const name = nameOf(row) || (columns.length > 0 ? nameless : above);
    above = name;
    nameless = '';
    const known = staff.byName.get(keyOf(name));
    const member: Member =
      known?.team.id !== undefined && keyOf(known.team.id) === keyOf(name)
        ? known
        : { team: { id: name, size: 1, skills: [] }, source: { table, row } };
    if (name === '') worker.reject(row, 'name', 'Fill it in, or remove the row.');
    else if (member === known && columns.length > 0 && known.source?.table === table) {
      worker.problem(
        row,
        `${quote(name)} is also in ${table.place(known.source.row).replace(/.*, /, '')}.`,
        'Join the two rows, or tell the people apart.',
      );
    }
    if (member !== known) staff.members.push(member);
    staff.byName.set(keyOf(name), member);
    for (const key of table.columns('alias').map((alias) => keyOf(alias.peek(row)))) {
      if (!staff.byName.has(key)) staff.byName.set(key, member);
    }
    checkSize('workers', staff.members.length, table.place(row));
    members.add(member);
    const pace = readSpeed(row);
    member.trainings ??= [];
    member.trainings.push(...readSkills(row).map((training) => ({ ...training, speed: training.speed ?? pace })));
    const { team } = member;
    const except = exceptIn(row);
    if (except.length > 0) team.except = [...new Set([...(team.except ?? []), ...except])];
    readDetails(row, member);
  }
  const { keys } = plant;
  const names = [
    ...[...members].flatMap(({ trainings = [] }) => trainings.map(({ name }) => name)),
    ...columns.map(({ heading }) => table.guesses.placeIn(heading, keys) ?? ''),
  ];
  const listed = new Set([...new Set(names)].flatMap((name) => (plant.group(name) ?? plant.machine(name))?.id ?? []));
  for (const member of members) {
    train(member.team, member.trainings ?? [], { table, row: member.source?.row ?? 0, plant, listed });
  }
  if (others.size > 0) table.findings.notes.add(`Ignored skills that are no machine group: ${listNames([...others])}.`);
  marks.noteLevels();
}
