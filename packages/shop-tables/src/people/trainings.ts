// Turns what someone is trained on into their groups, the machines of those that they may not run, their levels and their speeds.
import { LIMITS, type MachineGroup, type WorkerGroup } from '@shopcrew/core-model';
import { quote, smallest, suggestName } from '@shopcrew/primitives';
import { readMark } from '../cells/marks.ts';
import { addTo, listIn } from '../lists.ts';
import type { Plant } from '../machines/plant.ts';
import type { Table } from '../table/table.ts';

/** On a group or a machine. */
export interface Training {
  name: string;
  /** In percent. */
  speed?: number | undefined;
  level?: number | undefined;
}

interface TrainingTable {
  table: Table<'skills'>;
  row: number;
  plant: Plant;
  /** The groups and machines that the table speaks of. */
  listed: ReadonlySet<string>;
}

const SOME_MACHINES = {
  except: 'they run only the machines that are marked',
  any: 'one machine counts for its whole group',
  all: 'only all its machines count',
};

/** Returns the machines that a row says its person may not run. */
export function exceptReader(table: Table<'skills'>, plant: Plant): (row: number) => string[] {
  const columns = table.columns('except');
  return (row) =>
    columns.flatMap((column) =>
      listIn(column.text(row), (name) => plant.machine(name) !== undefined).flatMap((name) => {
        const machine = plant.machine(name);
        if (!machine && plant.downIn(name) === undefined && readMark(name) !== false) {
          column.reject(row, 'machine', () => suggestName(name, plant.machineIds));
        }
        return machine?.id ?? [];
      }),
    );
}

/** A machine that the table never names may only have been forgotten. */
function ruleFor(group: MachineGroup, lacking: string[], { table, listed }: TrainingTable): keyof typeof SOME_MACHINES {
  const unlisted = listed.has(group.id) ? undefined : lacking.find((id) => !listed.has(id));
  if (unlisted === undefined) return table.rule('someMachines', SOME_MACHINES, 'except');
  if (table.layout.decisions.given(['rules', 'someMachines']) === 'any') return 'any';
  return table.rule('unlistedMachines', SOME_MACHINES, 'except', {
    place: table.layout.sheet.place,
    message: `It names some machines of ${quote(group.id)}, but not ${quote(unlisted)}.`,
    done: 'Nobody in it may run such a machine.',
    among: ['any'],
  });
}

/** A speed is for a whole group, so of several the lowest counts. */
function speedOf(
  team: WorkerGroup,
  group: MachineGroup,
  own: Training[],
  { table, row }: TrainingTable,
): number | undefined {
  if (own.every(({ speed }) => speed === undefined)) return undefined;
  const speeds = own.map(({ speed = 100 }) => Math.min(LIMITS.speed, Math.max(1, Math.round(speed))));
  if (new Set(speeds).size > 1) {
    table.assume(
      'machineSpeeds',
      { lowest: 'the lowest counts for the group' },
      {
        place: table.place(row),
        message: `${quote(team.id)} has several speeds in ${quote(group.id)}, but a speed is for a whole group.`,
        done: 'The lowest counts.',
      },
    );
  }
  return Math.min(...speeds);
}

export function train(team: WorkerGroup, trainings: Training[], source: TrainingTable): void {
  const { table, plant } = source;
  const byGroup = new Map<MachineGroup, Training[]>();
  for (const training of trainings) {
    const group = plant.ownerOf(training.name);
    if (group) addTo(byGroup, group, training);
  }
  const except = new Set(team.except);
  const speeds: [string, number][] = [];
  const levels: [string, number][] = [];
  team.skills = [];
  for (const [group, own] of byGroup) {
    const machines = new Set(own.map(({ name }) => plant.machine(name)?.id));
    const lacking = own.some(({ name }) => plant.group(name)) ? [] : group.machines.filter((id) => !machines.has(id));
    const rule = lacking.length === 0 ? 'any' : ruleFor(group, lacking, source);
    if (rule === 'all') continue;
    for (const id of rule === 'except' ? lacking : []) except.add(id);
    team.skills.push(group.id);
    const marked = own.flatMap(({ level }) => level ?? []);
    if (marked.length > 0) levels.push([group.id, smallest(marked)]);
    const speed = speedOf(team, group, own, source);
    if (speed !== undefined && (speed !== 100 || table.context.isLiteral)) speeds.push([group.id, speed]);
  }
  if (levels.length > 0) team.levels = Object.fromEntries(levels);
  const matters = (id: string): boolean =>
    table.context.isLiteral || team.skills.includes(plant.machine(id)?.group.id ?? '');
  team.except = [...except].filter(matters);
  if (team.except.length === 0) delete team.except;
  else table.findings.notes.add('Some people may run only some of the machines of a group.');
  if (speeds.length === 0) return;
  team.speeds = Object.fromEntries(speeds);
  table.findings.notes.add('Some people have speeds of their own: at 80%, work of 60 minutes takes 75.');
}
