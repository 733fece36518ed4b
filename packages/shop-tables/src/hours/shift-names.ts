// Which of the calendar's shifts each person and machine has: by a column, or by the name of the sheet that lists them.
import { closestName, listNames, quote } from '@shopcrew/primitives';
import { keyOf } from '@shopcrew/spreadsheet';
import { asChoices, didYouMean, listIds, listIn } from '../lists.ts';
import { readHeading } from '../table/heading.ts';
import type { Column, Table } from '../table/table.ts';
import { isWeekly } from './open-hours.ts';
import type { Owner, Owners } from './owners.ts';
import type { Rota } from './rota.ts';

const ALL = 'all';
const EVERY_SHIFT = /^(all|any|both|every|always|standard|default|24\/7|\*|-|)$/i;

interface ShiftCell {
  owner: Owner;
  table: Table;
  column: Column | undefined;
  row: number;
}

function cellsOf({ plant, staff }: Owners): ShiftCell[] {
  const people = staff.members.map(({ team, source, shiftAt }) => ({ owner: team, source: shiftAt ?? source }));
  const machines = [...plant.machines.values()].map(({ details, source }) => ({ owner: details, source }));
  return [...people, ...machines].flatMap(({ owner, source }): ShiftCell[] => {
    if (!source) return [];
    const table: Table = source.table;
    const column = table.columns('shift').find((each) => each.peek(source.row) !== '');
    return [{ owner, table, column, row: source.row }];
  });
}

/** The keys of the shifts that people and machines name. */
export function wantedShifts(known: Owners): Set<string> {
  return new Set(cellsOf(known).flatMap(({ column, row }) => (column ? [keyOf(column.peek(row))] : [])));
}

/** "Early shift", "Earlies" and "Early" are one. */
function stemOf(name: string): string {
  return readHeading(name)
    .phrase.replace(/\b(shifts?|team|crew|schicht)\b/g, '')
    .replace(/ /g, '')
    .replace(/ies$/, 'y')
    .replace(/s$/, '');
}

/** A column that names none of the shifts may be about something else, such as teams that take turns. */
function otherShift(word: string, column: Column, row: number, names: string[]): string[] {
  const meant = names.find((name) => name.length > 2 && closestName(word, [name]));
  const stems = new Set(names.map(stemOf));
  const namesAny = column.table.rows.some((each) => stems.has(stemOf(column.peek(each))));
  const choice = column.table.layout.decisions.decide<string>({
    path: ['words', column.heading.name, word],
    choices: { ...asChoices(names), [ALL]: 'every shift' },
    guess: meant ?? ALL,
    doubt: {
      level: namesAny || meant !== undefined ? 'ask' : 'warn',
      place: column.place(row),
      message: `${quote(word)} is no shift of the calendar.`,
      done: 'Those who have it are there in every shift.',
      remedy: didYouMean(meant) ?? 'Add its hours to the calendar.',
    },
  });
  return choice === ALL && !names.includes(ALL) ? names : [choice];
}

function shiftsIn(column: Column, row: number, names: string[]): string[] {
  const find = (word: string): string | undefined =>
    names.find((name) => name === word) ??
    names.find((name) => keyOf(name) === keyOf(word)) ??
    names.find((name) => stemOf(name) === stemOf(word) && stemOf(word) !== '');
  const text = column.text(row);
  if (find(text) === undefined && EVERY_SHIFT.test(text)) return names;
  return listIn(text, (word) => find(word) !== undefined).flatMap(
    (word) => find(word) ?? otherShift(word, column, row, names),
  );
}

/** Where the calendar cannot tell the shifts apart, it matters only if people differ. */
function warnOfNoHours(cells: ShiftCell[]): void {
  for (const table of new Set(cells.map((cell) => cell.table))) {
    const own = cells.filter((cell) => cell.table === table);
    const words = new Set(own.map(({ column, row }) => keyOf(column?.peek(row) ?? '')));
    const column = own.find((cell) => cell.column)?.column;
    if (!column || words.size < 2) continue;
    table.assume(
      'shiftsWithoutHours',
      { all: 'all are there whenever the shop is open' },
      {
        place: column.place(),
        message: `${quote(column.heading.name)} names shifts, but no calendar gives their hours.`,
        done: 'All are there whenever the shop is open.',
        remedy: 'Give the calendar the columns Shift, Day, From and To.',
      },
    );
  }
}

/** The shift in the sheet's name, where each shift has a sheet of skills. */
function shiftOfSheet(table: Table, names: string[]): string | undefined {
  const title = ` ${readHeading(table.layout.sheet.name).phrase} `;
  const named = names.filter((name) => title.includes(` ${readHeading(name).phrase.replace(/ shift$/, '')} `));
  const choices = { ...asChoices(names), [ALL]: 'every shift' };
  const doubt = {
    place: table.layout.sheet.place,
    message: 'It is one of several sheets of skills, which may be one for each shift.',
    done: 'Its people work every shift.',
  };
  const choice = table.rule<string>(
    'shift',
    choices,
    named.length === 1 ? named[0] : ALL,
    named.length === 1 ? undefined : doubt,
  );
  return choice === ALL ? undefined : choice;
}

/** Those who work every shift are not in the result. */
export function shiftsOf(known: Owners, rota: Rota): Map<Owner, string[]> {
  const { names } = rota;
  const cells = cellsOf(known).filter(
    ({ owner }) => !rota.own.get(owner)?.open.some((span) => isWeekly(span) && !span.isExtra),
  );
  const shifts = new Map<Owner, string[]>();
  if (names.length === 0) {
    warnOfNoHours(cells);
    return shifts;
  }
  const sheets = new Set(cells.flatMap(({ table }) => (table.layout.kind === 'skills' ? [table] : [])));
  const unnamed = [...sheets].filter((table) => !table.column('shift'));
  const free: ShiftCell[] = [];
  for (const cell of cells) {
    const { owner, table, column, row } = cell;
    const isBySheet = unnamed.length > 1 && names.length > 1 && sheets.has(table) && !table.column('shift');
    const ofSheet = isBySheet ? shiftOfSheet(table, names) : undefined;
    if (column) shifts.set(owner, [...new Set(shiftsIn(column, row, names))]);
    else if (ofSheet !== undefined) shifts.set(owner, [ofSheet]);
    else if (sheets.has(table) && !isBySheet && unnamed.length < sheets.size && names.length > 1) free.push(cell);
  }
  if (free.length > 0 && !free[0].table.context.isLiteral) {
    const [{ table, row }] = free;
    table.assume(
      'withoutShift',
      { all: 'they work every shift' },
      {
        place: table.column('shift')?.place(row) ?? table.place(row),
        message: `No shift is given for ${listIds(free.map(({ owner }) => owner))}.`,
        done: 'They work every shift.',
        remedy: `Write one of ${listNames(names.map(quote))}, or "all".`,
      },
    );
  }
  return shifts;
}
