// A shop as the planner's tables, which read back as the same shop.
import type { Away, Changeover, Goal, Machine, Shift, Shop } from '@shopcrew/core-model';
import { parseMoment } from '@shopcrew/core-model/time';
import type { OutputCell, OutputSheet } from '@shopcrew/spreadsheet/write';
import { overtimeRows } from '../kinds/overtime.ts';
import { type Column, sheetOf, timeHeading } from './columns.ts';
import { operationsSheet } from './operations-sheet.ts';
import { skillsSheet } from './skills-sheet.ts';

function timeCell(time: number | string, isEnd = false): OutputCell {
  return typeof time === 'number' ? time : { moment: parseMoment(time) ?? 0, isEnd };
}

function machinesSheet({ machineGroups, machines = [] }: Shop, isTemplate: boolean): OutputSheet {
  const details = new Map(machines.map((machine) => [machine.id, machine]));
  const rows = machineGroups.flatMap((group) =>
    group.machines.map((id) => ({ ...details.get(id), id, group: group.id })),
  );
  const columns: Column<Machine & { group: string }>[] = [
    ['Machine', 'always', ({ id }) => id],
    ['Group', 'always', ({ group }) => group],
    ['Shift', 'usual', ({ shift }) => shift],
    ['Set up for', 'usual', ({ family }) => family],
  ];
  return sheetOf('Machines', rows, columns, isTemplate);
}

function calendarSheet({ calendar, workerGroups, machines = [] }: Shop, isTemplate: boolean): OutputSheet {
  const { shifts, closed } = calendar ?? {};
  const overtime = [
    ...workerGroups.flatMap(({ id, extra = [] }) => overtimeRows(extra).map((row) => ({ ...row, worker: id }))),
    ...machines.flatMap(({ id, extra = [] }) => overtimeRows(extra).map((row) => ({ ...row, machine: id }))),
  ];
  const usual = shifts ?? (closed ? [{ day: 'Mon-Sun', from: '00:00', to: '24:00' }] : []);
  const rows = [
    ...usual.filter(({ day }) => !closed?.includes(day)),
    ...(closed ?? []).map((day) => ({ day })),
    ...overtime,
  ];
  const columns: Column<Partial<Shift> & { worker?: string; machine?: string }>[] = [
    ['Day', 'always', ({ day }) => day],
    ['From', 'always', ({ from }) => from],
    ['To', 'always', ({ to }) => to],
    ['Shift', 'usual', ({ name }) => name],
    ['Worker', 'rare', ({ worker }) => worker],
    ['Machine', 'rare', ({ machine }) => machine],
    ['Type', 'rare', ({ worker, machine }) => ((worker ?? machine) === undefined ? undefined : 'Overtime')],
  ];
  return sheetOf('Calendar', rows, columns, isTemplate);
}

function awaySheet({ workerGroups, machines = [] }: Shop): OutputSheet {
  const cells = ({ from, to }: Away): OutputCell[] => [timeCell(from), timeCell(to, true)];
  return {
    name: 'Away',
    head: ['Worker', 'Machine', 'From', 'To'],
    rows: [
      ...workerGroups.flatMap(({ id, away = [] }) => away.map((period) => [id, null, ...cells(period)])),
      ...machines.flatMap(({ id, away = [] }) => away.map((period) => [null, id, ...cells(period)])),
    ],
  };
}

function changeoversSheet({ machineGroups, unit, calendar }: Shop): OutputSheet {
  const cells = ({ machine, from, to, duration }: Changeover): OutputCell[] => [
    machine ?? null,
    from ?? null,
    to ?? null,
    duration,
  ];
  return {
    name: 'Changeovers',
    head: ['Group', 'Machine', 'From', 'To', timeHeading('Time', (unit ?? calendar) !== undefined)],
    rows: machineGroups.flatMap(({ id, changeovers = [] }) => changeovers.map((row) => [id, ...cells(row)])),
  };
}

function settingsSheet({ calendar, unit }: Shop, goal: Goal | undefined, isTemplate: boolean): OutputSheet {
  const rows: OutputCell[][] = [];
  if (calendar) rows.push(['start', timeCell(calendar.start)]);
  else if (!unit) rows.push(['unit', 'none']);
  if (calendar?.lightsOut) rows.push(['lights out', 'yes']);
  else if (isTemplate) rows.push(['lights out', 'no']);
  if (goal) rows.push(['goal', goal]);
  return { name: 'Settings', head: ['Setting', 'Value'], rows };
}

/** A template has the optional sheets and the usual columns even where they are blank. */
export function shopSheets(
  shop: Shop,
  { goal, isTemplate = false }: { goal?: Goal; isTemplate?: boolean } = {},
): OutputSheet[] {
  const optional = [
    calendarSheet(shop, isTemplate),
    awaySheet(shop),
    changeoversSheet(shop),
    settingsSheet(shop, goal, isTemplate),
  ];
  return [
    operationsSheet(shop, isTemplate),
    machinesSheet(shop, isTemplate),
    skillsSheet(shop, isTemplate),
    ...optional.filter(({ rows }) => isTemplate || rows.length > 0),
  ];
}
