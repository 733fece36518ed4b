// The machines and the people of a shop whose tables have neither.
import { checkSize } from '@shopcrew/core-model';
import { count, listNames } from '@shopcrew/primitives';
import { keyOf } from '@shopcrew/spreadsheet';
import type { Plant } from './machines/plant.ts';
import type { Member } from './people/staff.ts';
import { Outside } from './steps/outside.ts';
import { isAnyMachine, namesIn, placeHeaded } from './steps/places.ts';
import { type Context, isTotalLabel, type Table } from './table/table.ts';

const REMEDY = '`shopcrew init --from` with these files writes that table, with the work centres filled in.';

/** Each machine that the operations name, in the group beside it. A group with none named is one machine. */
export function assumeMachines(tables: Table[], plant: Plant, { decisions, findings }: Context, place: string): void {
  const groups = new Map<string, string>();
  /** The other machines for a step, which may be named nowhere else. */
  const spares = new Map<string, string>();
  for (const table of tables) {
    const machine = table.column('machine');
    const group = table.column('group');
    const job = table.column('job');
    for (const column of table.columns('timeAt')) groups.set(keyOf(placeHeaded(column)), placeHeaded(column));
    const seen = new Set<string>();
    const outside = new Outside(table);
    const others = table.columns('options');
    for (const row of table.rows.filter((each) => !outside.has(each))) {
      for (const name of others.flatMap((column) => namesIn(column.peek(row), true))) {
        if (!isAnyMachine(name)) spares.set(keyOf(name), name);
      }
      const machineText = machine?.peek(row) ?? '';
      const groupText = group?.peek(row) ?? '';
      const pair = `${machineText}\n${groupText}`;
      if (seen.has(pair) || (isTotalLabel(`${machineText} ${groupText}`) && !job?.peek(row))) continue;
      seen.add(pair);
      const groupNames = namesIn(groupText, true);
      for (const name of groupNames) if (!groups.has(keyOf(name))) groups.set(keyOf(name), name);
      for (const name of isAnyMachine(machineText) ? [] : namesIn(machineText, true)) {
        const isGroup = keyOf(name) === keyOf(groupText);
        if (!isGroup && !plant.machines.has(keyOf(name))) plant.add(name, groupNames.at(0) ?? name);
      }
      checkSize('machines', Math.max(groups.size, plant.machines.size), table.place(row));
    }
  }
  for (const name of [...groups.values(), ...spares.values()]) if (!plant.ownerOf(name)) plant.add(name, name);
  findings.notes.add('The machines are only those that the operations name.');
  decisions.assume(
    'machines',
    { named: 'the machines are those that the operations name' },
    {
      place,
      message: 'The machines table is missing.',
      done: `${plant.machines.size > plant.groups.size ? 'The machines are those that the operations name' : 'Each work centre was taken as one machine'}: ${listNames(plant.machineIds)}.`,
      remedy: REMEDY,
    },
  );
}

export function assumePeople(plant: Plant, { decisions, findings }: Context, place: string): Member[] {
  findings.notes.add('The people are made up: one for each machine.');
  decisions.assume(
    'people',
    { each: 'each machine has a person' },
    {
      place,
      message: 'The skills table is missing.',
      done: `Each machine was given a person of its own, ${count(plant.machines.size, 'person', 'people')} in all, so people are never short.`,
      remedy: REMEDY,
    },
  );
  return [...plant.groups.values()].map(({ id, machines }) => ({
    team: { id: `${id} operator`, size: machines.length, skills: [id] },
  }));
}
