// Who works where, and how full each group is.
import type { Plan, Shop } from '@shopcrew/core-model';
import { type Load, machineShare, peopleShare, weeklyLoads } from '@shopcrew/plan-analysis';
import type { OutputCell, OutputSheet } from '@shopcrew/spreadsheet/write';
import { hasExtraColumns } from '../lists/extra-columns.ts';
import { placeOf, shiftCrews } from '../lists/shift-crews.ts';
import { type Cells, shareCell } from './cells.ts';

/** With more rows of groups and weeks than this, each group has only its whole plan. */
const MOST_LOADS = 3000;

export function crewSheet(shop: Shop, plan: Plan, { length, lengthUnit }: Cells): OutputSheet {
  const crews = shiftCrews(shop, plan);
  const hasShifts = crews.some(({ name }) => name !== '');
  const hasExtra = hasExtraColumns(shop);
  return {
    name: 'Who works where',
    head: [
      ...(hasShifts ? ['Shift', 'Usual hours'] : []),
      ...['Machine group', 'Person', 'Operations', `Work${lengthUnit}`],
      ...(hasExtra ? [`There${lengthUnit}`, 'Load'] : []),
      ...(plan.floating ? ['Moves'] : []),
    ],
    rows: crews.flatMap(({ name, times, people }) =>
      people.map((member) => {
        const { id, operations, work, hours, floater } = member;
        return [
          ...(hasShifts ? [name, times] : []),
          ...[placeOf(member), id, operations, length(work)],
          ...(hasExtra ? [length(hours), shareCell(hours > 0 ? work / hours : null)] : []),
          ...(floater ? [floater.moves] : []),
        ];
      }),
    ),
    ...(hasShifts && { sections: 'ruled' }),
  };
}

/** Each group's weeks, and then its whole plan. */
export function loadsSheet(shop: Shop, plan: Plan, { length, lengthUnit }: Cells): OutputSheet {
  const { weeks, groups } = weeklyLoads(shop, plan);
  const hasExtra = hasExtraColumns(shop);
  const isWeekly = weeks.length * groups.length <= MOST_LOADS;
  const work = hasExtra ? ['Changeover', 'Attended', 'Unattended'] : ['Work'];
  const cellsFor = (load: Load): OutputCell[] => [
    ...(hasExtra ? [load.changeover, load.attended, load.unattended] : [load.attended]).map(length),
    length(Math.round(load.peopleHours)),
    shareCell(peopleShare(load)),
    length(load.machineHours),
    shareCell(machineShare(load)),
  ];
  return {
    name: 'Loads',
    head: [
      ...['Machine group', 'Week', ...work.map((title) => title + lengthUnit)],
      ...[`People there${lengthUnit}`, 'Load on people', `Machines there${lengthUnit}`, 'Load on machines'],
    ],
    rows: groups.flatMap(({ id, byWeek, total }) => [
      ...(isWeekly ? byWeek : []).map((load, week) => [id, weeks[week].name, ...cellsFor(load)]),
      ...(weeks.length > 1 || !isWeekly ? [[id, 'Whole plan', ...cellsFor(total)]] : []),
    ]),
    ...(weeks.length > 1 && isWeekly && { sections: 'ruled' }),
  };
}
