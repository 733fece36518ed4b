// Gives the groups their changeovers. A family is kept only where it can cause one.
import type { Changeover, MachineGroup, Operation } from '@shopcrew/core-model';
import { listNames, optionName, quote, range } from '@shopcrew/primitives';
import { addTo, listIds, speller } from '../lists.ts';
import { modesOf } from '../steps/modes.ts';
import type { Routes, Step } from '../steps/step.ts';
import type { Context } from '../table/table.ts';
import type { ChangeoverRow } from './changeovers.ts';
import type { Plant } from './plant.ts';

const KEYS = ['from', 'to', 'machine'] as const;

function groupsOf(operation: Operation, plant: Plant): MachineGroup[] {
  const names = operation.options ? modesOf(operation, plant).map(({ machine }) => machine) : [operation.machine ?? ''];
  const group = plant.group(operation.group ?? '');
  return group ? [group] : [...new Set(names.flatMap((name) => plant.machine(name)?.group ?? []))];
}

/** The first row that matches counts, so one that stands below a wider one is moved above it. */
function narrowFirst(rows: Changeover[]): Changeover[] {
  const keyOfRow = (row: Changeover, blanks = 0): string =>
    JSON.stringify(KEYS.map((key, i) => ((blanks >> i) & 1 ? null : row[key])));
  const firstAt = new Map<string, number>();
  rows.forEach((row, at) => firstAt.set(keyOfRow(row), firstAt.get(keyOfRow(row)) ?? at));
  const placed = rows.map((row, at) => {
    // The rows that match all that it does are those with some more of its three cells blank.
    const wider = range(2 ** KEYS.length).map((blanks) => firstAt.get(keyOfRow(row, blanks)) ?? at);
    return { row, at: Math.min(...wider), width: KEYS.filter((key) => row[key] === undefined).length };
  });
  return placed.sort((a, b) => a.at - b.at || a.width - b.width).map(({ row }) => row);
}

function checkFamilies(group: MachineGroup, steps: Step[]): void {
  const rows = group.changeovers ?? [];
  if (rows.some(({ from, to }) => from === undefined || to === undefined)) return;
  const named = new Set(rows.flatMap(({ from, to }) => [from, to]));
  const stray = steps.find(({ operation }) => !named.has(operation.family));
  stray?.table.alert('strayFamily', {
    place: stray.table.column('family')?.place(stray.row) ?? stray.table.place(stray.row),
    message: `The changeovers of ${quote(group.id)} do not name the family ${quote(stray.operation.family ?? '')}.`,
    done: 'Changing to or from it takes no time.',
    remedy: 'Check its spelling, or add a row with From and To blank for all other changes.',
  });
}

function doubtRows(rows: ChangeoverRow[], used: MachineGroup[]): void {
  const general = rows.find(({ group }) => !group);
  if (general && used.length > 1 && general.table.columns('group', 'machine').length === 0) {
    general.table.assume(
      'everyGroup',
      { all: 'they hold wherever a step has a family' },
      {
        place: general.table.layout.sheet.place,
        message: 'The changeovers name no machine or group.',
        done: `They were used for ${listIds(used, 6)}.`,
        remedy: 'Add a column "Group".',
      },
    );
  }
  const same = rows.find(({ changeover: { from, to, duration } }) => from !== undefined && from === to && duration > 0);
  same?.table.assume(
    'sameFamily',
    { zero: 'within a family there is no changeover' },
    {
      place: same.table.place(same.row),
      message: `It gives a time from ${quote(same.changeover.from ?? '')} to itself.`,
      done: 'Within one family there is no changeover.',
      remedy: 'Put a time that every step needs in its setup.',
    },
  );
}

export function settleFamilies(
  routes: Routes,
  plant: Plant,
  rows: ChangeoverRow[],
  { isLiteral, findings }: Context,
): void {
  const spelt = speller(isLiteral);
  const stepsIn = new Map<MachineGroup, Step[]>();
  const steps = [...routes].flatMap(([order, route]) =>
    route.filter(({ operation }) => {
      const family = operation.family ?? order.family;
      if (family !== undefined) operation.family = spelt(family);
      return family !== undefined;
    }),
  );
  for (const step of steps) {
    for (const group of groupsOf(step.operation, plant)) addTo(stepsIn, group, step);
  }
  for (const { changeover } of rows) {
    for (const key of ['from', 'to'] as const) {
      if (changeover[key] !== undefined) changeover[key] = spelt(changeover[key]);
    }
  }
  for (const group of rows.length > 0 ? plant.groups.values() : []) {
    // A group's own rows count before those for all.
    const own = [...rows.filter((row) => row.group === group), ...rows.filter((row) => !row.group)].map(
      ({ changeover }) => changeover,
    );
    if (isLiteral && own.length > 0) group.changeovers = own;
    else if (stepsIn.has(group) && own.some(({ duration }) => duration > 0)) group.changeovers = narrowFirst(own);
  }
  if (isLiteral) return;

  const used = [...plant.groups.values()].filter(({ changeovers }) => changeovers);
  for (const group of used) checkFamilies(group, stepsIn.get(group) ?? []);
  doubtRows(rows, used);
  for (const { operation } of steps) {
    if (!groupsOf(operation, plant).some(({ changeovers }) => changeovers)) delete operation.family;
  }
  for (const { group, details, source } of plant.machines.values()) {
    // A machine's own "Family" may be its kind.
    const isKind = source?.table.column('family')?.heading.phrase === 'family' && !spelt.knows(details.family ?? '');
    if (details.family !== undefined && group.changeovers && !isKind) details.family = spelt(details.family);
    else delete details.family;
  }
  if (used.length > 0) {
    findings.notes.add(`There are changeovers between families in ${listNames(used.map(({ id }) => id))}.`);
  } else if (steps.length > 0) {
    findings.notes.add('The families change nothing, since no changeover is given for their machines.');
  } else {
    rows.at(0)?.table.alert('noFamilies', {
      place: rows[0].table.layout.sheet.place,
      message: 'No step has a family.',
      done: 'No changeover was planned.',
      remedy: `Add a column "Family" to the operations, or say which it is, as in ${optionName('columns', { Colour: 'family' })}.`,
    });
  }
}
