// The machines and the skills of a shop that was read without them, as a start for the planner to correct.
import type { Shop } from '@shopcrew/core-model';
import { range } from '@shopcrew/primitives';
import { type OutputSheet, writeWorkbook } from '@shopcrew/spreadsheet/write';
import { standIn } from '../people/staff.ts';

type Missing = readonly ('machines' | 'skills')[];

const HELP = {
  machines: [
    'Machines',
    'A row for each work centre, or each machine that the export names. Put how many like machines there are under Count. To join machines that need the same skill, give them one Group.',
  ],
  skills: [
    'Skills',
    'Replace these stand-ins with your people: a row for each, with an x under each group that they can run. Absent is yes for someone who is away.',
  ],
};

export function missingSheets({ machineGroups }: Shop, missing: Missing): OutputSheet[] {
  const machines = {
    name: 'Machines',
    head: ['Group', 'Machine', 'Count'],
    rows: machineGroups.flatMap(({ id, machines: ids }) =>
      ids.map((machine) => [id, machine === id ? null : machine, 1]),
    ),
  };
  const people = machineGroups.flatMap(({ id, machines: ids }) => range(ids.length).map(() => id));
  const skills = {
    name: 'Skills',
    head: ['Worker', 'Absent', ...machineGroups.map(({ id }) => id)],
    rows: people.map((own, i) => [standIn(i + 1), null, ...machineGroups.map(({ id }) => (id === own ? 'x' : null))]),
  };
  return missing.map((kind) => ({ machines, skills })[kind]);
}

export function missingTables(shop: Shop, missing: Missing): Promise<Uint8Array> {
  const first = [
    'What this is',
    'The tables that your export lacks. Correct them, save, and plan this workbook together with the export.',
  ];
  return writeWorkbook([
    ...missingSheets(shop, missing),
    { name: 'Help', rows: [first, ...missing.map((kind) => HELP[kind])] },
  ]);
}
