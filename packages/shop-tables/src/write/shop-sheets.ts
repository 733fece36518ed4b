// A shop as the planner's tables, which read back as the same shop.
import { type Shift, type Shop, speedIn, type WorkerGroup } from '@shopcrew/core-model';
import type { OutputCell, OutputSheet } from '@shopcrew/spreadsheet/write';
import { AWAY, CALENDAR, timeCell } from '../fields/hours.ts';
import { CHANGEOVERS, MACHINES, type SkillRow, SKILLS, TOOLS } from '../fields/resources.ts';
import { SETTINGS, TABLES } from '../fields/tables.ts';
import { OPERATIONS } from '../fields/work.ts';
import { overtimeRows } from '../hours/overtime.ts';
import type { Owner } from '../hours/owners.ts';
import type { PlanSettings } from '../settings.ts';
import { operationRows } from './operation-rows.ts';
import { sheetOf, type Style } from './sheet.ts';

/** A matrix of more groups would be mostly blank cells. */
const MOST_COLUMNS = 200;
/** The fields that only the list of skills has. In a matrix, such a heading is a group's. */
export const LIST_ONLY = ['skill', 'level', 'efficiency'];

function speedCell(team: WorkerGroup, group: string): string | undefined {
  return Object.hasOwn(team.speeds ?? {}, group) ? `${speedIn(team, group)}%` : undefined;
}

function levelCell({ levels = {} }: WorkerGroup, group: string): number | undefined {
  return Object.hasOwn(levels, group) ? levels[group] : undefined;
}

/** A level or a speed stands in place of the mark. A speed beside a level needs a cell of its own. */
function skillCells(team: WorkerGroup, group: string): Pick<SkillRow, 'mark' | 'speed'> {
  const level = levelCell(team, group);
  const speed = speedCell(team, group);
  return level === undefined ? { mark: speed } : { mark: level, speed };
}

/** A matrix, unless there are very many groups, one is called as another column is, or a skill needs two cells. */
function skillsSheet({ machineGroups, workerGroups }: Shop, style: Style): OutputSheet {
  const groups = machineGroups.map(({ id }) => id);
  const taken = Object.entries(TABLES.skills.fields).flatMap(([role, { written = [] }]) =>
    LIST_ONLY.includes(role) ? [] : written.map(([, heading]) => heading.toLowerCase()),
  );
  const needsTwo = workerGroups.some((team) => team.skills.some((id) => skillCells(team, id).speed !== undefined));
  if (needsTwo || groups.length > MOST_COLUMNS || groups.some((id) => taken.includes(id.toLowerCase()))) {
    const rows = workerGroups.flatMap((team): SkillRow[] => {
      const skills = team.skills.map((skill) => ({ team, isList: true, skill, ...skillCells(team, skill) }));
      return skills.length > 0 ? skills : [{ team, isList: true }];
    });
    return sheetOf(SKILLS, rows, { ...style, always: ['skill', 'count', 'absent', 'pinned'] });
  }
  const teams = workerGroups.map((team) => ({ team }));
  const sheet = sheetOf(SKILLS, teams, style);
  sheet.head.push(...groups);
  workerGroups.forEach((team, row) => {
    sheet.rows[row].push(...groups.map((id) => (team.skills.includes(id) ? (skillCells(team, id).mark ?? 'x') : null)));
  });
  return sheet;
}

/** The rows of each person, and then those of each machine. */
function ownRows<Row>({ workerGroups, machines = [] }: Shop, rowsOf: (owner: Owner) => Row[]): Row[] {
  return [
    ...workerGroups.flatMap((team) => rowsOf(team).map((row) => ({ ...row, worker: team.id }))),
    ...machines.flatMap((machine) => rowsOf(machine).map((row) => ({ ...row, machine: machine.id }))),
  ];
}

function calendarRows(shop: Shop): Partial<Shift>[] {
  const { shifts, closed } = shop.calendar ?? {};
  const usual = shifts ?? (closed ? [{ day: 'Mon-Sun', from: '00:00', to: '24:00' }] : []);
  return [
    ...usual.filter(({ day }) => !closed?.includes(day)),
    ...(closed ?? []).map((day) => ({ day })),
    ...ownRows(shop, ({ extra = [] }) => overtimeRows(extra)),
  ];
}

function settingRows({ calendar, unit }: Shop, { goal, roster }: PlanSettings, isTemplate: boolean): OutputCell[][] {
  const rows: OutputCell[][] = [];
  if (calendar) rows.push(['start', timeCell(calendar.start)]);
  else if (!unit) rows.push(['unit', 'none']);
  if (calendar?.lightsOut) rows.push(['lights out', 'yes']);
  else if (isTemplate) rows.push(['lights out', 'no']);
  if (goal) rows.push(['goal', goal]);
  if (roster) rows.push(['roster', roster]);
  return rows;
}

/** A template has the optional sheets and the usual columns even where they are blank. */
export function shopSheets(
  shop: Shop,
  { isTemplate = false, ...settings }: PlanSettings & { isTemplate?: boolean } = {},
): OutputSheet[] {
  const { machineGroups, unit, calendar } = shop;
  const style = { isTemplate, isInMinutes: (unit ?? calendar) !== undefined };
  const details = new Map(shop.machines?.map((machine) => [machine.id, machine]));
  const machines = machineGroups.flatMap((group) =>
    group.machines.map((id) => ({ ...details.get(id), id, group: group.id })),
  );
  const changeovers = machineGroups.flatMap(
    (group) => group.changeovers?.map((row) => ({ ...row, group: group.id })) ?? [],
  );
  const away = ownRows(shop, (owner) => owner.away ?? []);
  const optional = [
    sheetOf(CALENDAR, calendarRows(shop), style),
    sheetOf(AWAY, away, style),
    sheetOf(CHANGEOVERS, changeovers, style),
    sheetOf(SETTINGS, settingRows(shop, settings, isTemplate), style),
  ];
  return [
    sheetOf(OPERATIONS, operationRows(shop), style),
    sheetOf(MACHINES, machines, style),
    skillsSheet(shop, style),
    ...(shop.tools?.length ? [sheetOf(TOOLS, shop.tools, style)] : []),
    ...optional.filter(({ rows }) => isTemplate || rows.length > 0),
  ];
}
