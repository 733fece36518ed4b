import { type Shop, speedIn, type WorkerGroup } from '@shopcrew/core-model';
import type { OutputCell, OutputSheet } from '@shopcrew/spreadsheet/write';
import { type Column, listColumns, sheetOf } from './columns.ts';

/** A matrix of more groups would be mostly blank cells. */
const MOST_COLUMNS = 200;

interface Row {
  team: WorkerGroup;
  skill?: string;
}

function absence({ team: { absent } }: Row): OutputCell {
  return absent === true ? 'yes' : Number(absent) || null;
}

function speed(team: WorkerGroup, group: string | undefined): string | undefined {
  return group !== undefined && Object.hasOwn(team.speeds ?? {}, group) ? `${speedIn(team, group)}%` : undefined;
}

function realColumns(rows: Row[]): Column<Row>[] {
  return [
    ['Shift', 'usual', ({ team }) => team.shift],
    ...listColumns('Except', 'rare', rows, ({ team }) => team.except),
  ];
}

function skillMatrix({ machineGroups, workerGroups }: Shop, isTemplate: boolean): OutputSheet {
  const rows = workerGroups.map((team) => ({ team }));
  const marks = machineGroups.map(({ id }): Column<Row> => [
    id,
    'always',
    ({ team }) => (team.skills.includes(id) ? (speed(team, id) ?? 'x') : null),
  ]);
  const columns: Column<Row>[] = [
    ['Worker', 'always', ({ team }) => team.id],
    ['Count', 'usual', ({ team }) => (team.size === 1 ? null : team.size)],
    ['Absent', 'usual', absence],
    ['Pinned to', 'usual', ({ team }) => team.pinnedTo],
    ...realColumns(rows),
    ...marks,
  ];
  return sheetOf('Skills', rows, columns, isTemplate);
}

function skillList({ workerGroups }: Shop): OutputSheet {
  const rows = workerGroups.flatMap((team): Row[] =>
    team.skills.length > 0 ? team.skills.map((skill) => ({ team, skill })) : [{ team }],
  );
  const columns: Column<Row>[] = [
    ['Worker', 'always', ({ team }) => team.id],
    ['Skill', 'always', ({ skill }) => skill],
    ['Count', 'always', ({ team }) => team.size],
    ['Absent', 'always', absence],
    ['Pinned to', 'always', ({ team }) => team.pinnedTo],
    ...realColumns(rows),
    ['Level', 'rare', ({ team, skill }) => speed(team, skill)],
  ];
  return sheetOf('Skills', rows, columns, false);
}

/** A matrix, unless there are very many groups or one is called as another column is. */
export function skillsSheet(shop: Shop, isTemplate: boolean): OutputSheet {
  const { machineGroups } = shop;
  const isWide =
    machineGroups.length <= MOST_COLUMNS &&
    !machineGroups.some(({ id }) => /^(worker|count|absent|pinned to|shift|except)$/i.test(id));
  return isWide ? skillMatrix(shop, isTemplate) : skillList(shop);
}
